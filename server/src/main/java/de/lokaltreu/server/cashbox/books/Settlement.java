package de.lokaltreu.server.cashbox.books;

import static de.lokaltreu.server.schema.Tables.CASH_ENTRIES;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.cashbox.books.Settled;
import de.lokaltreu.server.platform.db.Stored;
import de.lokaltreu.server.platform.work.Work;
import de.lokaltreu.server.schema.tables.records.CashEntriesRecord;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Which of some players' items are paid. It is worked out from the entries each time, so a reversal needs no repair. */
public final class Settlement {

    private static final Set<String> CHARGES = Stream.of(EntryKind.FINE, EntryKind.DRINK, EntryKind.DUE)
            .map(Stored::text)
            .collect(Collectors.toSet());

    private final Map<UUID, List<CashEntriesRecord>> itemsByPlayer = new HashMap<>();
    private final Map<UUID, Settled> byItem = new HashMap<>();
    private final Map<UUID, Long> credit = new HashMap<>();

    private Settlement() {}

    public static Settlement of(Work work, Collection<UUID> playerIds) {
        var settlement = new Settlement();
        work.planEachQuery();
        work.sql()
                .selectFrom(CASH_ENTRIES)
                .where(CASH_ENTRIES.PLAYER_ID.eq(DSL.any(playerIds.toArray(UUID[]::new))), Ledger.COUNTS)
                .orderBy(CASH_ENTRIES.DAY, CASH_ENTRIES.ID)
                .fetchGroups(CASH_ENTRIES.PLAYER_ID)
                .forEach(settlement::settle);
        return settlement;
    }

    /** Null for what is no item, or is reversed. */
    @Nullable
    Settled stateOf(UUID entryId) {
        return byItem.get(entryId);
    }

    /** The oldest first. */
    public List<CashEntriesRecord> openItems(UUID playerId) {
        return itemsByPlayer.getOrDefault(playerId, List.of()).stream()
                .filter(item -> openOf(item) > 0)
                .toList();
    }

    public long creditOf(UUID playerId) {
        return credit.getOrDefault(playerId, 0L);
    }

    /** Named items come first, so that no other payment takes their place. */
    private void settle(UUID playerId, List<CashEntriesRecord> entries) {
        List<CashEntriesRecord> items = entries.stream()
                .filter(entry -> entry.getBalanceCents() < 0 || CHARGES.contains(entry.getKind()))
                .toList();
        List<CashEntriesRecord> payments =
                entries.stream().filter(entry -> entry.getBalanceCents() > 0).toList();
        itemsByPlayer.put(playerId, items);
        items.forEach(item -> byItem.put(
                item.getId(),
                new Settled(item.getBalanceCents() == 0 ? Settled.PaidState.PAID : Settled.PaidState.OPEN, 0, null)));
        Map<UUID, CashEntriesRecord> byId =
                items.stream().collect(Collectors.toMap(CashEntriesRecord::getId, item -> item));
        int[] left =
                payments.stream().mapToInt(CashEntriesRecord::getBalanceCents).toArray();
        for (int each = 0; each < left.length; each++) {
            for (UUID named : requireNonNullElse(payments.get(each).getSettles(), new UUID[0])) {
                CashEntriesRecord item = byId.get(named);
                left[each] -= item == null
                        ? 0
                        : pay(item, left[each], payments.get(each).getDay());
            }
        }
        int oldest = 0;
        for (int each = 0; each < left.length; each++) {
            while (left[each] > 0 && oldest < items.size()) {
                left[each] -=
                        pay(items.get(oldest), left[each], payments.get(each).getDay());
                oldest += openOf(items.get(oldest)) == 0 ? 1 : 0;
            }
        }
        credit.put(playerId, IntStream.of(left).asLongStream().sum());
    }

    /** Returns how much of the money it took. */
    private int pay(CashEntriesRecord item, int money, LocalDate day) {
        int open = openOf(item);
        int taken = Math.min(open, money);
        if (taken > 0) {
            Settled before = requireNonNull(byItem.get(item.getId()));
            LocalDate paidOn = before.paidOn() == null || day.isAfter(before.paidOn()) ? day : before.paidOn();
            byItem.put(
                    item.getId(),
                    new Settled(
                            taken == open ? Settled.PaidState.PAID : Settled.PaidState.PARTLY_PAID,
                            before.paidCents() + taken,
                            paidOn));
        }
        return taken;
    }

    private int openOf(CashEntriesRecord item) {
        return -item.getBalanceCents()
                - requireNonNull(byItem.get(item.getId())).paidCents();
    }
}
