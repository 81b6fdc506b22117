package de.lokaltreu.api.devices;

import de.lokaltreu.api.tenants.Look;

/** A device as it sees itself. */
public record DeviceProfile(String name, Station station, Look tenant) {}
