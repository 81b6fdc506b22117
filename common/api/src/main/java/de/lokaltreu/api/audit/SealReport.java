package de.lokaltreu.api.audit;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether the stored audit log matches its seals. It does if there are no findings.
 *
 * @param keyFingerprint names the key that seals and exports are signed with
 */
public record SealReport(long sealedEntries, long unsealedEntries, String keyFingerprint, List<SealFinding> findings) {
    /** One batch that is not as it was sealed. The times are those of its first and last entry, where they are known. */
    public record SealFinding(
            SealFault fault,
            long batch,
            @Nullable Instant from,
            @Nullable Instant to) {}
}
