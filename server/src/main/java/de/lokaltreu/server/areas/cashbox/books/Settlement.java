package de.lokaltreu.server.areas.cashbox.books;

import static de.lokaltreu.server.schema.Tables.CASH_ENTRIES;
import static java.util.Objects.requireNonNull;

import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.cashbox.books.Settled;
import de.lokaltreu.server.kernel.db.StreamedList;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.CashEntriesRecord;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Which of some players' items are paid. It is worked out from the entries each time, so a reversal needs no repair. */
public final class Settlement {

    private static final Set<EntryKind> CHARGES = Set.of(EntryKind.FINE, EntryKind.DRINK, EntryKind.DUE);

    /** As little as settling needs, since a player may have many years of entries. */
    private record Entry(UUID id, boolean isItem, int cents, LocalDate day, List<UUID> settles) {}

    private final UnitOfWork work;
    private final Map<UUID, Settled> byItem = new HashMap<>();
    private final Map<UUID, Long> credit = new HashMap<>();

    private Settlement(UnitOfWork work) {
        this.work = work;
    }

    public static Settlement of(UnitOfWork work, Collection<UUID> playerIds) {
        return of(work, playerIds, item -> true);
    }

    /** Goes through one player's entries at a time, and remembers the state of the wanted items alone. */
    static Settlement of(UnitOfWork work, Collection<UUID> playerIds, Predicate<UUID> wanted) {
        var settlement = new Settlement(work);
        work.planEachQuery();
        var rows = StreamedList.of(work.sql()
                .select(
                        CASH_ENTRIES.PLAYER_ID,
                        CASH_ENTRIES.ID,
                        CASH_ENTRIES.KIND,
                        CASH_ENTRIES.BALANCE_CENTS,
                        CASH_ENTRIES.DAY,
                        CASH_ENTRIES.SETTLES)
                .from(CASH_ENTRIES)
                .where(CASH_ENTRIES.PLAYER_ID.eq(DSL.any(playerIds.toArray(UUID[]::new))), Ledger.COUNTS)
                .orderBy(CASH_ENTRIES.PLAYER_ID, CASH_ENTRIES.DAY, CASH_ENTRIES.ID));
        Map<UUID, List<Entry>> ofOnePlayer = new HashMap<>();
        rows.forEach(row -> {
            if (!ofOnePlayer.containsKey(row.value1())) {
                ofOnePlayer.forEach((player, entries) -> settlement.settle(player, entries, wanted));
                ofOnePlayer.clear();
            }
            ofOnePlayer
                    .computeIfAbsent(row.value1(), player -> new ArrayList<>())
                    .add(new Entry(
                            row.value2(),
                            row.value4() < 0 || CHARGES.contains(row.value3()),
                            row.value4(),
                            row.value5(),
                            row.value6() == null ? List.of() : List.of(row.value6())));
        });
        ofOnePlayer.forEach((player, entries) -> settlement.settle(player, entries, wanted));
        return settlement;
    }

    /** Null for what is no item, or is reversed. */
    public @Nullable Settled stateOf(UUID entryId) {
        return byItem.get(entryId);
    }

    /** The oldest first. */
    public List<CashEntriesRecord> openItems(UUID playerId) {
        UUID[] open = byItem.entrySet().stream()
                .filter(item -> item.getValue().state() != Settled.PaidState.PAID)
                .map(Map.Entry::getKey)
                .toArray(UUID[]::new);
        return work.sql()
                .selectFrom(CASH_ENTRIES)
                .where(
                        CASH_ENTRIES.PLAYER_ID.eq(playerId),
                        CASH_ENTRIES.ID.eq(DSL.any(open)),
                        CASH_ENTRIES.BALANCE_CENTS.lt(0))
                .orderBy(CASH_ENTRIES.DAY, CASH_ENTRIES.ID)
                .fetch();
    }

    public long creditOf(UUID playerId) {
        return credit.getOrDefault(playerId, 0L);
    }

    /** Named items come first, so that no other payment takes their place. */
    private void settle(UUID playerId, List<Entry> entries, Predicate<UUID> wanted) {
        List<Entry> items = entries.stream().filter(Entry::isItem).toList();
        List<Entry> payments =
                entries.stream().filter(entry -> entry.cents() > 0).toList();
        items.forEach(item -> byItem.put(
                item.id(), new Settled(item.cents() == 0 ? Settled.PaidState.PAID : Settled.PaidState.OPEN, 0, null)));
        Map<UUID, Entry> byId = items.stream().collect(Collectors.toMap(Entry::id, item -> item));
        int[] left = payments.stream().mapToInt(Entry::cents).toArray();
        for (int each = 0; each < left.length; each++) {
            for (UUID named : payments.get(each).settles()) {
                Entry item = byId.get(named);
                left[each] -= item == null
                        ? 0
                        : pay(item, left[each], payments.get(each).day());
            }
        }
        int oldest = 0;
        for (int each = 0; each < left.length; each++) {
            while (left[each] > 0 && oldest < items.size()) {
                left[each] -=
                        pay(items.get(oldest), left[each], payments.get(each).day());
                oldest += openOf(items.get(oldest)) == 0 ? 1 : 0;
            }
        }
        credit.put(playerId, IntStream.of(left).asLongStream().sum());
        items.stream().map(Entry::id).filter(wanted.negate()).forEach(byItem::remove);
    }

    /** Returns how much of the money it took. */
    private int pay(Entry item, int money, LocalDate day) {
        int open = openOf(item);
        int taken = Math.min(open, money);
        if (taken > 0) {
            Settled before = requireNonNull(byItem.get(item.id()));
            LocalDate paidOn = before.paidOn() == null || day.isAfter(before.paidOn()) ? day : before.paidOn();
            byItem.put(
                    item.id(),
                    new Settled(
                            taken == open ? Settled.PaidState.PAID : Settled.PaidState.PARTLY_PAID,
                            before.paidCents() + taken,
                            paidOn));
        }
        return taken;
    }

    private int openOf(Entry item) {
        return -item.cents() - requireNonNull(byItem.get(item.id())).paidCents();
    }
}
