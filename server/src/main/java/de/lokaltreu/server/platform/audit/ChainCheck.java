package de.lokaltreu.server.platform.audit;

import de.lokaltreu.api.audit.SealFault;
import de.lokaltreu.api.audit.SealReport;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Holds a log to its seals, whether it comes from the database or from an export. */
final class ChainCheck implements SealedLogConsumer {
    private static final int MOST_FINDINGS = 100;

    private final UUID tenantId;
    private final TrustedKeys keys;
    private final List<SealReport.SealFinding> findings = new ArrayList<>();
    private ChainEnd end = ChainEnd.START;
    private Instant droppedBefore = Instant.MIN;
    private @Nullable Seal open;
    private FieldDigest digest = new FieldDigest();
    private int inBatch;
    private long inAll;

    ChainCheck(UUID tenantId, TrustedKeys keys) {
        this.tenantId = tenantId;
        this.keys = keys;
    }

    @Override
    public void checkpoint(Checkpoint checkpoint) {
        end = checkpoint.after();
        droppedBefore = checkpoint.droppedBefore();
        if (!keys.verify(end.batch(), checkpoint.hash(tenantId), checkpoint.signature())) {
            found(SealFault.SEAL_FORGED, end.batch(), null, droppedBefore);
        }
    }

    @Override
    public void seal(Seal seal) {
        closeBatch();
        String hash = seal.hash(tenantId);
        if (!keys.verify(seal.batch(), hash, seal.signature())) {
            found(SealFault.SEAL_FORGED, seal.batch(), seal.from(), seal.to());
        } else if (seal.batch() != end.batch() + 1 || !seal.previous().equals(end.hash())) {
            found(SealFault.SEAL_MISSING, end.batch() + 1, open == null ? null : open.to(), seal.from());
        }
        open = seal;
        end = new ChainEnd(seal.batch(), hash);
    }

    @Override
    public void entry(SealedEntry entry) {
        entry.addTo(digest);
        inBatch++;
        inAll++;
    }

    private void closeBatch() {
        String actual = digest.hex();
        if (open == null) {
            if (inBatch > 0) {
                found(SealFault.ENTRIES_ADDED, end.batch(), null, null);
            }
        } else if (!actual.equals(open.digest())
                && !(inBatch == 0 && open.from().isBefore(droppedBefore))) {
            SealFault fault = inBatch == open.entries()
                    ? SealFault.ENTRIES_CHANGED
                    : inBatch < open.entries() ? SealFault.ENTRIES_REMOVED : SealFault.ENTRIES_ADDED;
            found(fault, open.batch(), open.from(), open.to());
        }
        digest = new FieldDigest();
        inBatch = 0;
    }

    private void found(SealFault fault, long batch, @Nullable Instant from, @Nullable Instant to) {
        if (findings.size() < MOST_FINDINGS) {
            findings.add(new SealReport.SealFinding(fault, batch, from, to));
        }
    }

    /** {@code lastBatch} is the newest that is known, from elsewhere, to have been sealed. */
    SealReport finish(long lastBatch, long unsealed) {
        closeBatch();
        if (end.batch() < lastBatch) {
            found(SealFault.SEAL_MISSING, end.batch() + 1, open == null ? null : open.to(), null);
        }
        return new SealReport(inAll, unsealed, SealKey.fingerprint(keys.present()), List.copyOf(findings));
    }
}
