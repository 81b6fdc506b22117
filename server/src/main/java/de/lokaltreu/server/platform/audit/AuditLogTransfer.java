package de.lokaltreu.server.platform.audit;

import static de.lokaltreu.server.schema.Tables.AUDIT_CHECKPOINTS;
import static de.lokaltreu.server.schema.Tables.AUDIT_ENTRIES;
import static de.lokaltreu.server.schema.Tables.AUDIT_SEALS;

import de.lokaltreu.server.kernel.transactions.Presence;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.AuditFormerKeysRecord;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jooq.Field;
import org.jooq.SQL;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** Takes a tenant's log from one server to another. Its seals stay as they are, and only public keys travel. */
public final class AuditLogTransfer {

    public static final Set<Table<?>> TABLES = Set.of(AUDIT_ENTRIES, AUDIT_SEALS, AUDIT_CHECKPOINTS);

    private static final int MOST_KEYS = 100;

    /** Entries are numbered from 1, since all tenants of a server share its numbers. No signature covers them. */
    private static final String RENUMBERED_ENTRIES =
            "SELECT {0}, row_number() OVER (ORDER BY number) AS number FROM {1}";

    private static final String RENUMBERED_MARKS = """
            SELECT {0}, position AS last_entry FROM {1} JOIN (
              SELECT DISTINCT number, position FROM (
                SELECT number, mark, count(*) FILTER (WHERE NOT mark) OVER (ORDER BY number) AS position
                FROM (SELECT number, false AS mark FROM audit_entries UNION ALL SELECT last_entry, true FROM {1}) numbers
              ) counted WHERE mark
            ) marks ON number = last_entry
            """;

    /**
     * What a log needs besides its rows.
     *
     * @param weeks the start of each week that has entries
     * @param lostBatch the newest that was sealed, if its row is missing; otherwise 0. So a move hides no gap
     */
    public record Evidence(List<FormerKey> keys, List<Instant> weeks, long lostBatch) {}

    private final SealFolder folder;

    public AuditLogTransfer(SealFolder folder) {
        this.folder = folder;
    }

    public Evidence describe(UnitOfWork work) {
        long lastBatch = lastBatch(work);
        List<FormerKey> keys =
                new ArrayList<>(TrustedKeys.of(work, folder.key()).former());
        // A key needs only its latest row, so the list does not grow with each move to and fro.
        keys.removeIf(key -> key.publicKey().equals(folder.key().publicKey()));
        keys.add(new FormerKey(folder.key().publicKey(), lastBatch));
        // The log of a tenant that is still open may have been sealed further since the snapshot.
        long noted = work.presence() == Presence.HERE
                ? 0
                : folder.end(work.tenantId()).batch();
        Field<Instant> week =
                DSL.field("date_trunc('week', {0}, 'UTC')", AUDIT_ENTRIES.AT.getDataType(), AUDIT_ENTRIES.AT);
        return new Evidence(
                keys, work.sql().selectDistinct(week).from(AUDIT_ENTRIES).fetch(week), noted > lastBatch ? noted : 0);
    }

    /** The rows of one of the {@link #TABLES} as they travel. */
    public static SQL rowsOf(Table<?> table) {
        boolean entries = table.equals(AUDIT_ENTRIES);
        String renumbered = entries ? "number" : "last_entry";
        return DSL.sql(
                entries ? RENUMBERED_ENTRIES : RENUMBERED_MARKS,
                DSL.list(table.fieldStream()
                        .filter(field -> !field.getName().equals(renumbered))
                        .toList()),
                table);
    }

    public static long sealedEntries(UnitOfWork work) {
        return work.sql()
                .fetchCount(
                        AUDIT_ENTRIES,
                        AUDIT_ENTRIES.NUMBER.le(
                                DSL.select(DSL.max(AUDIT_SEALS.LAST_ENTRY)).from(AUDIT_SEALS)));
    }

    /** The database refuses this unless the tenant lives elsewhere. */
    public static void discard(UnitOfWork work) {
        work.sql().execute("CALL discard_copy_of_log()");
    }

    /** Once the rows are in. False if they could not have come from {@link #rowsOf}. */
    public boolean adopt(UnitOfWork work, Evidence evidence) {
        long entries = work.sql().fetchCount(AUDIT_ENTRIES);
        if (evidence.keys().size() > MOST_KEYS
                || work.sql().fetchExists(AUDIT_ENTRIES, AUDIT_ENTRIES.NUMBER.notBetween(1L, entries))
                || work.sql().fetchExists(AUDIT_SEALS, AUDIT_SEALS.LAST_ENTRY.gt(entries))
                || work.sql().fetchExists(AUDIT_CHECKPOINTS, AUDIT_CHECKPOINTS.LAST_ENTRY.gt(entries))) {
            return false;
        }
        // The tenant's next entry needs a higher number than any of these.
        work.sql()
                .fetch(
                        "SELECT count(nextval('audit_numbers')) FROM generate_series(1, ? - (SELECT nextval('audit_numbers')))",
                        entries);
        long lastBatch = lastBatch(work);
        int position = 0;
        for (FormerKey given : evidence.keys()) {
            var key = new FormerKey(given.publicKey(), Math.min(given.lastBatch(), lastBatch));
            work.sql()
                    .executeInsert(new AuditFormerKeysRecord(
                            work.tenantId(),
                            position++,
                            key.publicKey(),
                            key.lastBatch(),
                            folder.key().sign(key.hash(work.tenantId()))));
        }
        UUID tenantId = work.tenantId();
        work.afterCommit().run(() -> folder.noteEnd(tenantId, new ChainEnd(evidence.lostBatch(), "")));
        return true;
    }

    private static long lastBatch(UnitOfWork work) {
        return work.sql()
                .fetchSingle(
                        "SELECT greatest((SELECT max(batch) FROM audit_seals), (SELECT max(batch) FROM audit_checkpoints), 0)")
                .get(0, Long.class);
    }
}
