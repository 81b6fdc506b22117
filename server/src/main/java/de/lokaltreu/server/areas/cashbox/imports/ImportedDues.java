package de.lokaltreu.server.areas.cashbox.imports;

import static de.lokaltreu.server.schema.Tables.CASH_DUES;
import static de.lokaltreu.server.schema.Tables.CASH_EXEMPTIONS;

import de.lokaltreu.server.areas.cashbox.dues.Dues;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.transactions.BulkInsert;
import de.lokaltreu.server.schema.tables.records.CashDuesRecord;
import de.lokaltreu.server.schema.tables.records.CashExemptionsRecord;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** The dues and exemptions that imports have brought. */
final class ImportedDues {

    private final ImportPlan plan;
    private final Set<UUID> reversedImports;
    private final Map<UUID, CashDuesRecord> bySource;
    private final Set<List<UUID>> exempt;
    private final List<CashExemptionsRecord> newExemptions = new ArrayList<>();

    ImportedDues(ImportPlan plan, Set<UUID> reversedImports) {
        this.plan = plan;
        this.reversedImports = reversedImports;
        bySource = new LinkedHashMap<>(
                plan.work.sql().fetch(CASH_DUES, CASH_DUES.SOURCE.isNotNull()).intoMap(CASH_DUES.SOURCE));
        exempt = new HashSet<>(
                plan.work.sql().fetch(CASH_EXEMPTIONS).map(row -> List.of(row.getDueId(), row.getPlayerId())));
    }

    /** One that has been archived stays so, since an older export reopens nothing. */
    UUID of(UUID source, String name, int cents, LocalDate day, boolean archived) {
        CashDuesRecord due = bySource.computeIfAbsent(
                source,
                unused -> new CashDuesRecord(
                        Ids.next(), plan.work.tenantId(), name, cents, day, archived, plan.id, source));
        if (reversedImports.contains(due.getImportId())) {
            due.setImportId(plan.id);
            due.setArchived(archived);
        } else if (archived && !due.getArchived()) {
            due.setArchived(true);
        }
        return due.getId();
    }

    int count() {
        return bySource.size();
    }

    boolean isExempt(UUID dueId, UUID playerId) {
        return exempt.contains(List.of(dueId, playerId));
    }

    /** A share that is known and open is reversed. One that has been paid stays. */
    void exempt(UUID dueId, UUID playerId, List<ImportPlan.Item> shares) {
        if (shares.stream().anyMatch(share -> share.settledCents > 0) || !exempt.add(List.of(dueId, playerId))) {
            plan.known++;
            return;
        }
        newExemptions.add(new CashExemptionsRecord(dueId, playerId, plan.work.tenantId(), plan.id));
        if (shares.isEmpty()) {
            plan.added++;
        } else {
            plan.settled++;
        }
        shares.stream().filter(each -> !each.reversed).forEach(share -> plan.reverse(share, Dues.EXEMPTED));
    }

    void write() {
        bySource.values().stream().filter(CashDuesRecord::changed).forEach(due -> {
            due.changed(true);
            plan.work
                    .sql()
                    .insertInto(CASH_DUES)
                    .set(due)
                    .onConflict(CASH_DUES.ID)
                    .doUpdate()
                    .setAllToExcluded()
                    .execute();
        });
        BulkInsert.of(plan.work, newExemptions);
    }
}
