package de.lokaltreu.api.devices;

import de.lokaltreu.api.wire.Text;

public record LinkToken(@Text(max = 2000) String token) {}
