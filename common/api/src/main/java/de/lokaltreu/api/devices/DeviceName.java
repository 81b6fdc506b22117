package de.lokaltreu.api.devices;

import de.lokaltreu.api.wire.Text;

public record DeviceName(@Text(max = Device.MAX_NAME) String name) {}
