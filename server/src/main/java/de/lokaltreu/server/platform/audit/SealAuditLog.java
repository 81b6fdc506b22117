package de.lokaltreu.server.platform.audit;

import static de.lokaltreu.server.schema.Tables.AUDIT_CHECKPOINTS;
import static de.lokaltreu.server.schema.Tables.AUDIT_ENTRIES;
import static de.lokaltreu.server.schema.Tables.AUDIT_SEALS;

import de.lokaltreu.server.kernel.db.Database;
import de.lokaltreu.server.kernel.transactions.AuditPartitions;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.AuditCheckpointsRecord;
import de.lokaltreu.server.schema.tables.records.AuditEntriesRecord;
import de.lokaltreu.server.schema.tables.records.AuditSealsRecord;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.impl.DSL;

/** Seals audit entries in signed, chained batches, and replaces the oldest batches by a checkpoint. */
public final class SealAuditLog {
    private static final int LARGEST_BATCH = 5000;

    private final Database database;
    private final SealFolder folder;

    public SealAuditLog(Database database, SealFolder folder) {
        this.database = database;
        this.folder = folder;
    }

    /** Seals all that the tenant in scope has committed so far. */
    public void seal(UnitOfWork work) {
        work.locks().named(StoredLog.LOCK);
        UUID tenantId = work.tenantId();
        Optional<AuditSealsRecord> last = work.sql()
                .selectFrom(AUDIT_SEALS)
                .orderBy(AUDIT_SEALS.BATCH.desc())
                .limit(1)
                .fetchOptional();
        Optional<AuditCheckpointsRecord> checkpoint = work.sql().fetchOptional(AUDIT_CHECKPOINTS);
        long sealedUpTo = last.map(AuditSealsRecord::getLastEntry)
                .or(() -> checkpoint.map(AuditCheckpointsRecord::getLastEntry))
                .orElse(0L);
        if (!work.sql().fetchExists(AUDIT_ENTRIES, AUDIT_ENTRIES.NUMBER.gt(sealedUpTo))) {
            return;
        }
        ChainEnd stored = last.map(
                        row -> new ChainEnd(row.getBatch(), Seal.of(row).hash(tenantId)))
                .or(() -> checkpoint.map(row -> Checkpoint.of(row).after()))
                .orElse(ChainEnd.START);
        // If seals have been removed, going on from the folder's end keeps the gap in sight.
        ChainEnd end =
                Collections.max(List.of(folder.end(tenantId), stored), Comparator.comparingLong(ChainEnd::batch));
        long settled = work.sql().fetchSingle("SELECT settled_audit_number()").get(0, Long.class);
        for (List<AuditEntriesRecord> batch = nextBatch(work, sealedUpTo, settled);
                !batch.isEmpty();
                batch = nextBatch(work, sealedUpTo, settled)) {
            end = store(work, batch, end);
            sealedUpTo = batch.get(batch.size() - 1).getNumber();
        }
        ChainEnd reached = end;
        work.afterCommit().run(() -> folder.noteEnd(tenantId, reached));
    }

    /** A batch stays within a week, as weeks are dropped whole. */
    private static List<AuditEntriesRecord> nextBatch(UnitOfWork work, long after, long settled) {
        List<AuditEntriesRecord> rows = work.sql()
                .selectFrom(AUDIT_ENTRIES)
                .where(AUDIT_ENTRIES.NUMBER.gt(after), AUDIT_ENTRIES.NUMBER.lt(settled))
                .orderBy(AUDIT_ENTRIES.NUMBER)
                .limit(LARGEST_BATCH)
                .fetch();
        return rows.stream()
                .takeWhile(row -> AuditPartitions.startOf(row.getAt())
                        .equals(AuditPartitions.startOf(rows.get(0).getAt())))
                .toList();
    }

    private ChainEnd store(UnitOfWork work, List<AuditEntriesRecord> batch, ChainEnd end) {
        var digest = new FieldDigest();
        batch.forEach(row -> SealedEntry.of(row).addTo(digest));
        AuditEntriesRecord last = batch.get(batch.size() - 1);
        Seal seal = new Seal(
                        end.batch() + 1, batch.get(0).getAt(), last.getAt(), batch.size(), digest.hex(), end.hash(), "")
                .signed(work.tenantId(), folder.key());
        work.sql()
                .insertInto(AUDIT_SEALS)
                .set(new AuditSealsRecord(
                        work.tenantId(),
                        seal.batch(),
                        last.getNumber(),
                        seal.from(),
                        seal.to(),
                        seal.entries(),
                        seal.digest(),
                        seal.previous(),
                        seal.signature()))
                .execute();
        return new ChainEnd(seal.batch(), seal.hash(work.tenantId()));
    }

    /** Lets go of the tenant's batches before a week's start. Their entries go with {@link #dropWeeks}. */
    public void checkpoint(UnitOfWork work, Instant before) {
        seal(work);
        UUID tenantId = work.tenantId();
        Optional<AuditCheckpointsRecord> present = work.sql().fetchOptional(AUDIT_CHECKPOINTS);
        TrustedKeys keys = TrustedKeys.of(work, folder.key());
        // The key must never vouch for a row that someone else has written.
        if (present.map(Checkpoint::of)
                .filter(old -> !keys.verify(old.after().batch(), old.hash(tenantId), old.signature())
                        || old.droppedBefore().isAfter(before))
                .isPresent()) {
            return;
        }
        AuditCheckpointsRecord next = present.orElseGet(
                () -> new AuditCheckpointsRecord(tenantId, 0L, 0L, ChainEnd.START.hash(), before, ""));
        for (AuditSealsRecord row : work.sql()
                .selectFrom(AUDIT_SEALS)
                .where(AUDIT_SEALS.FIRST_AT.lt(before))
                .orderBy(AUDIT_SEALS.BATCH)
                .fetch()) {
            boolean youngerOneBetween = row.getBatch() != next.getBatch() + 1
                    && work.sql()
                            .fetchExists(
                                    AUDIT_SEALS, AUDIT_SEALS.BATCH.between(next.getBatch() + 1, row.getBatch() - 1));
            String hash = Seal.of(row).hash(tenantId);
            if (youngerOneBetween || !keys.verify(row.getBatch(), hash, row.getSignature())) {
                break;
            }
            next.setBatch(row.getBatch());
            next.setLastEntry(row.getLastEntry());
            next.setHash(hash);
        }
        next.setDroppedBefore(before);
        next.setSignature(folder.key().sign(Checkpoint.of(next).hash(tenantId)));
        next.changed(true);
        work.sql()
                .insertInto(AUDIT_CHECKPOINTS)
                .set(next)
                .onConflict(AUDIT_CHECKPOINTS.TENANT_ID)
                .doUpdate()
                .setAllToExcluded()
                .execute();
        work.sql()
                .deleteFrom(AUDIT_SEALS)
                .where(AUDIT_SEALS.BATCH.le(next.getBatch()))
                .execute();
    }

    /** Weeks hold the entries of all tenants, so each of them needs its checkpoint first. */
    public void dropWeeks(Instant before) {
        database.asOwner().execute("CALL drop_audit_weeks({0})", DSL.val(before));
    }
}
