package de.lokaltreu.api.privacy;

import de.lokaltreu.api.audit.AuditEntry;
import de.lokaltreu.api.devices.Station;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** All that is stored about a device. */
public record DeviceData(
        UUID id,
        String name,
        Station station,
        Instant boundAt,
        Instant lastSeenAt,
        boolean deleted,
        List<AuditEntry> auditEntries) {}
