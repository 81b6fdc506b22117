package de.lokaltreu.server.areas.cashbox.books;

import static de.lokaltreu.server.schema.Tables.CASH_ENTRIES;
import static de.lokaltreu.server.schema.Tables.CASH_PLAYERS;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.cashbox.CashboxError;
import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.cashbox.books.Euros;
import de.lokaltreu.api.cashbox.books.NewCharge;
import de.lokaltreu.api.cashbox.books.Posting;
import de.lokaltreu.api.cashbox.books.PriceDetails;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.server.areas.cashbox.players.Players;
import de.lokaltreu.server.areas.cashbox.teams.CurrentTeam;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.Notices;
import de.lokaltreu.server.platform.members.TypedText;
import de.lokaltreu.server.schema.tables.records.CashEntriesRecord;
import de.lokaltreu.server.schema.tables.records.CashTeamsRecord;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jooq.Condition;

/** Books fines and drinks. */
public final class Charges {

    private Charges() {}

    public static Posting book(UnitOfWork work, NewCharge wanted) {
        requireMayBook(work, CurrentTeam.edit(work));
        List<UUID> players = Players.requireAll(work, wanted.playerIds());
        if (players.isEmpty()) {
            throw Refusal.invalid("playerIds", Expectation.REQUIRED);
        }
        LocalDate day = Ledger.dayOf(work, wanted.day());
        PriceDetails price = price(work, wanted, day);
        int quantity = requireNonNullElse(wanted.quantity(), 1);
        int sum = price.cents() * quantity;
        boolean split = Boolean.TRUE.equals(wanted.split());
        var ledger = new Ledger(work);
        for (int place = 0; place < players.size(); place++) {
            // The first few each take one of the cents that do not divide.
            int share = split ? sum / players.size() + (place < sum % players.size() ? 1 : 0) : sum;
            ledger.ofPlayer(price.kind(), day, players.get(place), -share, price.name())
                    .setQuantity(quantity);
        }
        if (price.kind() == EntryKind.FINE) {
            tellPlayers(work, ledger);
        }
        return ledger.post();
    }

    public static void tellPlayers(UnitOfWork work, Ledger ledger) {
        tell(work, ledger.entries(), NoticeKind.CHARGED_FOR);
    }

    /** Before the reversal, of those charges that a notice has told of. */
    public static void tellOfReversal(UnitOfWork work, Condition mistakes) {
        tell(
                work,
                work.sql()
                        .fetch(
                                CASH_ENTRIES,
                                mistakes,
                                Ledger.COUNTS,
                                CASH_ENTRIES.KIND.in(EntryKind.FINE, EntryKind.DUE)),
                NoticeKind.CHARGE_REVERSED);
    }

    /** Those who have an account, but not whoever booked it. */
    private static void tell(UnitOfWork work, List<CashEntriesRecord> charges, NoticeKind kind) {
        Map<UUID, UUID> members = work.sql()
                .fetch(CASH_PLAYERS, CASH_PLAYERS.MEMBER_ID.ne(work.actorId()))
                .intoMap(CASH_PLAYERS.ID, CASH_PLAYERS.MEMBER_ID);
        for (CashEntriesRecord entry : charges) {
            UUID member = members.get(entry.getPlayerId());
            if (member != null) {
                Notices.tell(work, member, kind, Euros.german(-entry.getBalanceCents()), entry.getReason());
            }
        }
    }

    static void requireMayBook(UnitOfWork work, CashTeamsRecord team) {
        if (!team.getMembersBook() && !CurrentTeam.actorIsAdmin(work)) {
            throw Refusal.of(CashboxError.BOOKING_IS_FOR_ADMINS);
        }
    }

    private static PriceDetails price(UnitOfWork work, NewCharge wanted, LocalDate day) {
        if (wanted.priceId() != null && wanted.reason() == null && wanted.cents() == null) {
            return Prices.on(work, wanted.priceId(), day);
        }
        if (wanted.priceId() == null && wanted.reason() != null && wanted.cents() != null) {
            return new PriceDetails(EntryKind.FINE, TypedText.name(wanted.reason(), "reason"), wanted.cents());
        }
        throw Refusal.invalid("priceId", "or else reason and cents are required");
    }
}
