package de.lokaltreu.api.audit;

import java.time.Instant;
import java.util.UUID;

/** A signed copy of the whole log, which the server keeps for 180 days. */
public record AuditExport(UUID id, Instant at, long entries, int bytes, boolean scheduled) {
    public static final String FILE_SUFFIX = ".jsonl.gz";
}
