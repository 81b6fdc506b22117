package de.lokaltreu.server.operations.restore;

import static de.lokaltreu.server.schema.Tables.ALERTS;
import static de.lokaltreu.server.schema.Tables.AUDIT_CHECKPOINTS;
import static de.lokaltreu.server.schema.Tables.AUDIT_ENTRIES;
import static de.lokaltreu.server.schema.Tables.AUDIT_EXPORTS;
import static de.lokaltreu.server.schema.Tables.AUDIT_EXPORT_PARTS;
import static de.lokaltreu.server.schema.Tables.AUDIT_FORMER_KEYS;
import static de.lokaltreu.server.schema.Tables.AUDIT_SCHEDULES;
import static de.lokaltreu.server.schema.Tables.AUDIT_SEALS;
import static de.lokaltreu.server.schema.Tables.EVENTS;
import static de.lokaltreu.server.schema.Tables.EVENT_ATTENDEES;
import static de.lokaltreu.server.schema.Tables.LEGAL_DETAILS;
import static de.lokaltreu.server.schema.Tables.LOGOS;
import static de.lokaltreu.server.schema.Tables.MAIL_RESULTS;
import static de.lokaltreu.server.schema.Tables.MAIL_SERVERS;
import static de.lokaltreu.server.schema.Tables.PLAN_CHANGES;
import static de.lokaltreu.server.schema.Tables.SHOP_WIFIS;
import static de.lokaltreu.server.schema.Tables.TENANTS;

import de.lokaltreu.api.audit.CoreAuditAction;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.restore.ReplacedData;
import de.lokaltreu.server.platform.restore.RestoreRules;
import java.util.Set;
import org.jooq.Table;

/** What a restore keeps of a tenant's own settings: its plan, a suspension, the passwords of others, and cancelled events. */
final class TenantRestoreRules implements RestoreRules {

    @Override
    public Set<Table<?>> carriedOver() {
        return Set.of(TENANTS, PLAN_CHANGES, MAIL_SERVERS, SHOP_WIFIS, EVENTS);
    }

    @Override
    public Set<Table<?>> asInBackup() {
        return Set.of(
                LOGOS,
                LEGAL_DETAILS,
                ALERTS,
                MAIL_RESULTS,
                EVENT_ATTENDEES,
                AUDIT_ENTRIES,
                AUDIT_SEALS,
                AUDIT_CHECKPOINTS,
                AUDIT_FORMER_KEYS,
                AUDIT_EXPORTS,
                AUDIT_EXPORT_PARTS,
                AUDIT_SCHEDULES);
    }

    @Override
    public void carryOver(UnitOfWork work, ReplacedData replaced) {
        replaced.copyColumns(replaced.knowsBetter(CoreAuditAction.PLAN_CHANGED), TENANTS.PLAN);
        replaced.addRows(PLAN_CHANGES);
        replaced.copyColumns(
                replaced.knowsBetter(CoreAuditAction.TENANT_SUSPENDED, CoreAuditAction.TENANT_RESUMED),
                TENANTS.SUSPENDED_AT);
        if (replaced.hasLogged(CoreAuditAction.MAIL_SETTINGS_CHANGED)) {
            work.sql().deleteFrom(MAIL_SERVERS).execute();
        }
        replaced.copyRows(MAIL_SERVERS, replaced.knowsBetter(CoreAuditAction.MAIL_SETTINGS_CHANGED));
        if (replaced.hasLogged(CoreAuditAction.REACH_CHANGED)) {
            work.sql().deleteFrom(SHOP_WIFIS).execute();
        }
        replaced.copyRows(SHOP_WIFIS, replaced.knowsBetter(CoreAuditAction.REACH_CHANGED));
        work.sql()
                .deleteFrom(EVENTS)
                .where(EVENTS.ID.in(replaced.targetsOf(CoreAuditAction.EVENT_CANCELLED)))
                .execute();
    }
}
