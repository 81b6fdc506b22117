package de.lokaltreu.server.operations.moves;

import static de.lokaltreu.server.schema.Tables.ALERTS;
import static de.lokaltreu.server.schema.Tables.AUDIT_SCHEDULES;
import static de.lokaltreu.server.schema.Tables.COPY_KEYS;
import static de.lokaltreu.server.schema.Tables.DEVICES;
import static de.lokaltreu.server.schema.Tables.EVENTS;
import static de.lokaltreu.server.schema.Tables.EVENT_ATTENDEES;
import static de.lokaltreu.server.schema.Tables.IDEMPOTENCY_RECORDS;
import static de.lokaltreu.server.schema.Tables.LEGAL_DETAILS;
import static de.lokaltreu.server.schema.Tables.LOGOS;
import static de.lokaltreu.server.schema.Tables.MEMBERS;
import static de.lokaltreu.server.schema.Tables.MEMBERSHIPS;
import static de.lokaltreu.server.schema.Tables.NOTICES;

import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.moves.MoveTotals;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.area.Areas;
import de.lokaltreu.server.platform.audit.AuditLogTransfer;
import de.lokaltreu.server.platform.moves.MoveRules;
import de.lokaltreu.server.platform.tenants.CurrentTenant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jooq.ForeignKey;
import org.jooq.Table;

/** What of a tenant goes along to another server. Whatever belongs to one server, such as its mail settings, stays. */
public final class MovingData {

    private static final Set<Table<?>> OF_PLATFORM = Set.of(
            LOGOS,
            LEGAL_DETAILS,
            DEVICES,
            ALERTS,
            AUDIT_SCHEDULES,
            COPY_KEYS,
            IDEMPOTENCY_RECORDS,
            MEMBERS,
            NOTICES,
            EVENTS,
            EVENT_ATTENDEES);

    private final Areas areas;

    public MovingData(Areas areas) {
        this.areas = areas;
    }

    /** Each after the tables that it refers to. */
    public List<Table<?>> tables() {
        Set<Table<?>> all = new HashSet<>(OF_PLATFORM);
        all.addAll(AuditLogTransfer.TABLES);
        rules().forEach(rules -> all.addAll(rules.tables()));
        Set<Table<?>> ordered = new LinkedHashSet<>();
        all.stream()
                .sorted(Comparator.comparing(Table::getName))
                .forEach(table -> addAfterParents(table, all, ordered));
        return List.copyOf(ordered);
    }

    private static void addAfterParents(Table<?> table, Set<Table<?>> all, Set<Table<?>> ordered) {
        for (ForeignKey<?, ?> reference : table.getReferences()) {
            Table<?> parent = reference.getKey().getTable();
            if (all.contains(parent) && !parent.equals(table)) {
                addAfterParents(parent, all, ordered);
            }
        }
        ordered.add(table);
    }

    List<MoveRules> rules() {
        return areas.all(MoveRules.class);
    }

    boolean canMove(List<AreaName> switchedOn) {
        return switchedOn.stream()
                .noneMatch(area -> areas.of(List.of(area), MoveRules.class).isEmpty());
    }

    /** Members' accounts belong to the whole server, and may be in its other tenants too. */
    void requireMovable(UnitOfWork work) {
        if (!canMove(CurrentTenant.areas(work))
                || work.sql()
                        .fetchExists(
                                MEMBERSHIPS,
                                MEMBERSHIPS.TENANT_ID.eq(work.tenantId()),
                                MEMBERSHIPS.ROLE.ne(Role.OWNER))) {
            throw Refusal.of(CoreError.TENANT_HAS_MEMBERS);
        }
    }

    MoveTotals totals(UnitOfWork work) {
        List<MoveTotals.Total> totals = new ArrayList<>();
        rules().forEach(rules -> totals.addAll(rules.totals(work)));
        totals.add(new MoveTotals.Total("devices", work.sql().fetchCount(DEVICES, DEVICES.PUBLIC_KEY.isNotNull())));
        // A sign-in is logged even while the tenant stands still, but nothing is sealed then.
        totals.add(new MoveTotals.Total("auditEntries", AuditLogTransfer.sealedEntries(work)));
        return new MoveTotals(totals);
    }

    /** For a tenant that lives elsewhere. */
    void delete(UnitOfWork work) {
        AuditLogTransfer.discard(work);
        List<Table<?>> childrenFirst = new ArrayList<>(tables());
        Collections.reverse(childrenFirst);
        childrenFirst.removeAll(AuditLogTransfer.TABLES);
        childrenFirst.forEach(table -> work.sql().deleteFrom(table).execute());
    }
}
