package de.lokaltreu.server.areas.cashbox.imports;

import static de.lokaltreu.server.schema.Tables.CASH_IMPORTS;
import static java.util.Objects.requireNonNull;

import de.lokaltreu.api.cashbox.books.Settled;
import de.lokaltreu.api.cashbox.imports.ImportResult;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.server.areas.cashbox.books.Settlement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Follows what was deleted in Cashbox. The newest unfiltered export decides which open rows there are. An export does not say
 * when it was made, so the latest day in it stands for that.
 */
final class WithdrawnRows {
    static final String REASON = "In Cashbox gelöscht";

    /**
     * An export that has been imported. It is stored as JSON.
     *
     * @param team Cashbox's id, since one cash box may take in several of its teams
     * @param kept the sources of the rows that the treasurer has kept
     */
    record Export(ImportResult.Layout layout, String team, LocalDate latestDay, boolean unfiltered, List<UUID> kept) {}

    private final ImportPlan plan;
    private final Set<UUID> kept = new HashSet<>();
    private final Set<UUID> keptNow;
    private final Map<UUID, List<Export>> byImport = new HashMap<>();
    private final List<ImportResult.WithdrawnRow> found = new ArrayList<>();

    WithdrawnRows(ImportPlan plan, List<UUID> keep) {
        this.plan = plan;
        keptNow = Set.copyOf(keep);
        plan.work
                .sql()
                .fetch(CASH_IMPORTS, CASH_IMPORTS.REVERSED_AT.isNull(), CASH_IMPORTS.FULL_EXPORTS.isNotNull())
                .forEach(row -> byImport.put(
                        row.getId(), List.of(Json.MAPPER.readValue(row.getFullExports(), Export[].class))));
        byImport.values().stream().flatMap(List::stream).forEach(export -> kept.addAll(export.kept()));
        byImport.put(plan.id, new ArrayList<>());
    }

    /** Takes a file's rows into the plan. */
    void merge(Export export, Map<UUID, AlikeRows> rows) {
        LocalDate newest = byImport.values().stream()
                .flatMap(List::stream)
                .filter(other -> other.unfiltered() && isLike(other, export))
                .map(Export::latestDay)
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.MIN);
        boolean outdated = export.latestDay().isBefore(newest);
        rows.forEach((source, alike) -> {
            int lacking = outdated ? alike.openBeyond(plan.itemsOf(source)) : 0;
            if (lacking > 0 && !note(source, alike.day, alike.playerId, alike.reason, alike.cents, lacking)) {
                alike.dropOpen(lacking);
            }
            alike.mergeInto(plan, source);
        });
        if (export.unfiltered() && !outdated) {
            // An export with the same latest day may be from earlier on that day.
            withdrawLacking(export, rows, export.latestDay().equals(newest) ? newest.minusDays(1) : export.latestDay());
        }
        requireNonNull(byImport.get(plan.id))
                .add(new Export(
                        export.layout(), export.team(), export.latestDay(), export.unfiltered(), List.copyOf(keptNow)));
    }

    private void withdrawLacking(Export export, Map<UUID, AlikeRows> rows, LocalDate upTo) {
        Map<UUID, List<ImportPlan.Item>> surplus = new HashMap<>();
        plan.forEachSource((source, items) -> {
            ImportPlan.Item any = items.get(0);
            if (!any.day.isAfter(upTo)
                    && source.equals(CashboxExports.sourceOf(export.layout(), any))
                    && isOfTeam(any, export)) {
                List<ImportPlan.Item> live =
                        items.stream().filter(item -> !item.reversed).toList();
                if (live.size() > count(rows.get(source))) {
                    surplus.put(source, live);
                }
            }
        });
        Settlement settlement = Settlement.of(
                plan.work,
                surplus.values().stream().map(items -> items.get(0).playerId).collect(Collectors.toSet()));
        surplus.forEach((source, live) -> {
            List<ImportPlan.Item> open = live.stream()
                    .filter(item -> !item.settled
                            && Optional.ofNullable(settlement.stateOf(item.id))
                                            .map(Settled::paidCents)
                                            .orElse(0)
                                    == 0)
                    .limit(live.size() - count(rows.get(source)))
                    .toList();
            ImportPlan.Item any = live.get(0);
            if (!open.isEmpty()
                    && !note(source, any.day, any.playerId, any.reason, Math.abs(any.balanceCents), open.size())) {
                open.forEach(item -> plan.reverse(item, REASON));
                plan.settled += open.size();
            }
        });
    }

    /** Returns whether the rows stay. Those that were kept once are not asked about again. */
    private boolean note(UUID source, LocalDate day, UUID playerId, String reason, int cents, int rows) {
        if (!kept.contains(source)) {
            found.add(new ImportResult.WithdrawnRow(
                    source, day, plan.roster.nameOf(playerId), reason, cents, rows, keptNow.contains(source)));
        }
        return kept.contains(source) || keptNow.contains(source);
    }

    private boolean isOfTeam(ImportPlan.Item item, Export export) {
        List<Export> itsOwn = byImport.getOrDefault(item.importId, List.of());
        return itsOwn.isEmpty() || itsOwn.stream().anyMatch(other -> isLike(other, export));
    }

    private static boolean isLike(Export one, Export other) {
        return one.layout() == other.layout() && one.team().equals(other.team());
    }

    private static int count(@Nullable AlikeRows rows) {
        return rows == null ? 0 : rows.count();
    }

    List<ImportResult.WithdrawnRow> all() {
        return found.stream()
                .sorted(Comparator.comparing(ImportResult.WithdrawnRow::day)
                        .thenComparing(ImportResult.WithdrawnRow::key))
                .toList();
    }

    boolean keepsAny() {
        return found.stream().anyMatch(ImportResult.WithdrawnRow::kept);
    }

    String json() {
        return Json.MAPPER.writeValueAsString(byImport.get(plan.id));
    }
}
