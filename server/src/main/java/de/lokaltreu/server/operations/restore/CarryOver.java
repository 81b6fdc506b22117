package de.lokaltreu.server.operations.restore;

import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.kernel.db.Database;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.db.SchemaReplacement;
import de.lokaltreu.server.kernel.transactions.Actor;
import de.lokaltreu.server.kernel.transactions.Transactions;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.area.Areas;
import de.lokaltreu.server.platform.restore.ReplacedData;
import de.lokaltreu.server.platform.restore.RestoreRules;
import de.lokaltreu.server.platform.restraints.RestraintRestoreRules;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jooq.Name;
import org.jooq.impl.DSL;

/** The step of a restore that keeps withdrawn what was withdrawn since the backup. The replaced data is still set aside. */
public final class CarryOver {

    /** Each tenant's last entry in the backup is in the replaced log too, or has been dropped from it by age. */
    private static final String CONTINUES_BACKUP = """
            SELECT bool_and(EXISTS (SELECT FROM {0}.tenants WHERE id = tenant.id) AND (last.id IS NULL
              OR EXISTS (SELECT FROM {0}.audit_entries WHERE (tenant_id, at, id) = (tenant.id, last.at, last.id))
              OR EXISTS (SELECT FROM {0}.audit_checkpoints WHERE tenant_id = tenant.id AND dropped_before > last.at))) IS TRUE
            FROM tenants tenant LEFT JOIN LATERAL (
              SELECT at, id FROM audit_entries WHERE tenant_id = tenant.id ORDER BY number DESC LIMIT 1) last ON true
            """;

    /** Entries that the backup has, or has had, are left out. */
    private static final String CARRY_AUDIT_ENTRIES = """
            INSERT INTO carried_over_entries (id, tenant_id, at, action, target_id, restore_id)
            SELECT id, tenant_id, at, action, target_id, {1}
            FROM (SELECT id, tenant_id, at, action, target_id FROM {0}.audit_entries WHERE result = 'ok'
                  UNION ALL SELECT id, tenant_id, at, action, target_id FROM {0}.carried_over_entries) entry
            WHERE tenant_id IN (SELECT id FROM tenants)
              AND NOT EXISTS (SELECT FROM audit_entries WHERE (tenant_id, at, id) = (entry.tenant_id, entry.at, entry.id))
              AND NOT EXISTS (SELECT FROM audit_checkpoints WHERE tenant_id = entry.tenant_id AND dropped_before > entry.at)
            ON CONFLICT DO NOTHING
            """;

    private final Database database;
    private final Areas areas;

    public CarryOver(Database database, Areas areas) {
        this.database = database;
        this.areas = areas;
    }

    /** Those of the platform, and then those of each area. */
    public List<RestoreRules> rules() {
        Stream<RestoreRules> platform = Stream.of(
                new ServerRestoreRules(),
                new TenantRestoreRules(),
                new MoveRestoreRules(),
                new MemberRestoreRules(areas),
                new RestraintRestoreRules(),
                new DeviceRestoreRules(areas));
        return Stream.concat(platform, areas.all(RestoreRules.class).stream()).toList();
    }

    /** The clock of {@code transactions} must stand still, since the rules know the restore's own rows by their moment. */
    public void run(Transactions transactions) {
        Name setAside = DSL.name(SchemaReplacement.SET_ASIDE);
        UUID restoreId = Ids.next();
        boolean continuesBackup =
                database.asOwner().fetchSingle(CONTINUES_BACKUP, setAside).get(0, Boolean.class);
        database.asOwner().execute(CARRY_AUDIT_ENTRIES, setAside, DSL.val(restoreId));
        database.asOwner().execute("ANALYZE carried_over_entries");
        Function<UnitOfWork, ReplacedData> begin = work -> {
            work.actAs(Actor.OPERATOR);
            work.planEachQuery();
            return new ReplacedData(work, restoreId, continuesBackup);
        };

        transactions.inEachStoredTenant(work -> Departures.repeat(work, begin.apply(work), areas));
        transactions.asSystem(work -> {
            ReplacedData replaced = begin.apply(work);
            RestoredAccounts.carryOver(work, replaced, areas);
            ServerRestoreRules.carryOverSigningKeys(work, replaced);
            return None.NONE;
        });
        transactions.inEachStoredTenant(work -> {
            if (work.tenant().getErasedAt() == null) {
                ReplacedData replaced = begin.apply(work);
                rules().forEach(rules -> rules.carryOver(work, replaced));
            }
        });
    }
}
