package de.lokaltreu.server.areas.cashbox.books;

import static de.lokaltreu.server.schema.Tables.CASH_ENTRIES;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.cashbox.books.NewCorrection;
import de.lokaltreu.api.cashbox.books.NewTeamEntry;
import de.lokaltreu.api.cashbox.books.Place;
import de.lokaltreu.api.cashbox.books.Posting;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.server.areas.cashbox.players.Players;
import de.lokaltreu.server.areas.cashbox.teams.CurrentTeam;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.TypedText;
import java.time.LocalDate;
import java.util.UUID;
import java.util.stream.Stream;

/** What only admins book: the team's own money, and corrections of a balance. */
public final class Treasury {

    private Treasury() {}

    public static Posting book(UnitOfWork work, NewTeamEntry wanted) {
        CurrentTeam.edit(work);
        LocalDate day = Ledger.dayOf(work, wanted.day());
        String reason = requireNonNullElse(wanted.reason(), "").strip();
        if (wanted.kind() != EntryKind.OPENING && wanted.cents() <= 0) {
            throw Refusal.invalid("cents", Expectation.ABOVE_ZERO);
        }
        var ledger = new Ledger(work);
        switch (wanted.kind()) {
            case INCOME ->
                ledger.ofTeam(EntryKind.INCOME, day, wanted.place(), wanted.cents(), TypedText.name(reason, "reason"));
            case EXPENSE ->
                ledger.ofTeam(
                        EntryKind.EXPENSE, day, wanted.place(), -wanted.cents(), TypedText.name(reason, "reason"));
            case MOVE ->
                Stream.of(Place.values())
                        .forEach(place -> ledger.ofTeam(
                                EntryKind.MOVE,
                                day,
                                place,
                                place == wanted.place() ? -wanted.cents() : wanted.cents(),
                                reason));
            case OPENING -> {
                ClosedSeasons.requireOpeningFree(work, wanted.place());
                ledger.ofTeam(EntryKind.OPENING, day, wanted.place(), wanted.cents(), reason);
                work.sql()
                        .fetch(
                                CASH_ENTRIES,
                                CASH_ENTRIES.KIND.eq(EntryKind.OPENING),
                                CASH_ENTRIES.PLACE.eq(wanted.place()),
                                Ledger.COUNTS)
                        .forEach(earlier -> ledger.reverse(earlier, "Anfangsbestand ersetzt"));
            }
            default -> throw Refusal.invalid("kind", "must be INCOME, EXPENSE, MOVE or OPENING");
        }
        return ledger.post();
    }

    static Posting correct(UnitOfWork work, NewCorrection wanted) {
        CurrentTeam.edit(work);
        UUID player = Players.get(work, wanted.playerId()).getId();
        if (wanted.cents() == 0 || (wanted.place() != null && wanted.cents() > 0)) {
            throw Refusal.invalid("cents", "must not be zero, and must be negative for a payout");
        }
        var ledger = new Ledger(work);
        LocalDate day = Ledger.dayOf(work, wanted.day());
        if (wanted.place() == null) {
            ledger.ofPlayer(
                    EntryKind.ADJUSTMENT,
                    day,
                    player,
                    wanted.cents(),
                    wanted.reason().strip());
        } else {
            ledger.paid(
                    EntryKind.PAYOUT,
                    day,
                    player,
                    wanted.place(),
                    wanted.cents(),
                    wanted.reason().strip());
        }
        return ledger.post();
    }
}
