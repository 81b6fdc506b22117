package de.lokaltreu.server.areas.cashbox.imports;

import de.lokaltreu.server.schema.tables.records.CashEntriesRecord;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Rows of one file that are alike in all but their payment. They have no ids, so they are counted: the books end up with as
 * many as the fullest export had, and as many paid as the most paid.
 */
final class AlikeRows {

    final LocalDate day;
    final UUID playerId;
    final String reason;
    final int cents;

    private final Supplier<CashEntriesRecord> newEntry;
    private final List<LocalDate> paidOn = new ArrayList<>(1);
    private int rows;

    AlikeRows(LocalDate day, UUID playerId, String reason, int cents, Supplier<CashEntriesRecord> newEntry) {
        this.day = day;
        this.playerId = playerId;
        this.reason = reason;
        this.cents = cents;
        this.newEntry = newEntry;
    }

    void add(Optional<LocalDate> paid) {
        rows++;
        paid.ifPresent(paidOn::add);
    }

    int count() {
        return rows;
    }

    LocalDate latestDay() {
        return Stream.concat(Stream.of(day), paidOn.stream())
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** How many open rows these would add to the books. */
    int openBeyond(List<ImportPlan.Item> known) {
        return cents == 0 ? 0 : rows - Math.max(known.size(), paidOn.size());
    }

    void dropOpen(int count) {
        rows -= count;
    }

    void mergeInto(ImportPlan plan, UUID source) {
        List<ImportPlan.Item> before = List.copyOf(plan.itemsOf(source));
        List<ImportPlan.Item> open = new ArrayList<>(before.stream()
                .filter(item -> !item.settled)
                .sorted(Comparator.comparing(item -> item.reversed))
                .toList());
        int oldOpen = open.size();
        for (int count = before.size(); count < rows; count++) {
            open.add(plan.add(source, newEntry.get()));
        }
        Collections.sort(paidOn);
        List<LocalDate> paidSince = paidOn.subList(Math.min(paidOn.size(), before.size() - oldOpen), paidOn.size());
        for (int each = 0; each < paidSince.size(); each++) {
            plan.settle(open.get(each), Math.abs(open.get(each).balanceCents), paidSince.get(each));
        }
        int settled = Math.min(oldOpen, paidSince.size());
        plan.settled += settled;
        plan.known += Math.min(rows, before.size()) - settled;
    }
}
