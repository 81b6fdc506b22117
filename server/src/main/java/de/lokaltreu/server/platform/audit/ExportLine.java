package de.lokaltreu.server.platform.audit;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One line of an export, of which exactly one field is set. */
record ExportLine(
        @Nullable Header header,
        @Nullable Checkpoint checkpoint,
        @Nullable Seal seal,
        @Nullable SealedEntry entry,
        @Nullable String signature) {
    static final String FORMAT = "lokaltreu-audit-1";

    /** {@code lastBatch} is where the data folder says that the chain ends. */
    record Header(
            String format,
            UUID tenantId,
            Instant exportedAt,
            String publicKey,
            long lastBatch,
            @Nullable List<FormerKey> formerKeys) {

        TrustedKeys keys() {
            return new TrustedKeys(publicKey, requireNonNullElse(formerKeys, List.of()));
        }
    }
}
