package de.lokaltreu.server.areas.cashbox.books;

import static de.lokaltreu.server.schema.Tables.CASH_ENTRIES;
import static de.lokaltreu.server.schema.Tables.CASH_SEASONS;

import de.lokaltreu.api.cashbox.CashboxAuditAction;
import de.lokaltreu.api.cashbox.CashboxError;
import de.lokaltreu.api.cashbox.books.Place;
import de.lokaltreu.api.cashbox.reports.ClosedSeason;
import de.lokaltreu.api.cashbox.reports.SeasonToClose;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.areas.cashbox.teams.CurrentTeam;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.AuditDetails;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.CashSeasonsRecord;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.impl.DSL;

/** Closes and reopens seasons. The days after the last closed one are the open season. */
public final class ClosedSeasons {
    private ClosedSeasons() {}

    public static Optional<LocalDate> lastClosedDay(UnitOfWork work) {
        return Optional.ofNullable(work.sql()
                .select(DSL.max(CASH_SEASONS.LAST_DAY))
                .from(CASH_SEASONS)
                .fetchSingle()
                .value1());
    }

    /** The latest first. */
    public static List<ClosedSeason> closed(UnitOfWork work) {
        return work.sql()
                .select(
                        CASH_SEASONS.ID,
                        CASH_SEASONS.NAME,
                        DSL.lag(CASH_SEASONS.LAST_DAY).over(DSL.orderBy(CASH_SEASONS.LAST_DAY)),
                        CASH_SEASONS.LAST_DAY,
                        CASH_SEASONS.CLOSED_AT)
                .from(CASH_SEASONS)
                .orderBy(CASH_SEASONS.LAST_DAY.desc())
                .fetch(row -> new ClosedSeason(
                        row.value1(),
                        row.value2(),
                        row.value3() == null ? null : row.value3().plusDays(1),
                        row.value4(),
                        row.value5()));
    }

    public static ClosedSeason close(UnitOfWork work, SeasonToClose wanted) {
        CurrentTeam.edit(work);
        if (!wanted.lastDay().isBefore(work.today())) {
            throw Refusal.invalid("lastDay", Expectation.PAST_DAY);
        }
        if (lastClosedDay(work)
                .filter(closed -> !wanted.lastDay().isAfter(closed))
                .isPresent()) {
            throw Refusal.invalid("lastDay", Expectation.OPEN_SEASON);
        }
        var season =
                new CashSeasonsRecord(Ids.next(), work.tenantId(), wanted.name().strip(), wanted.lastDay(), work.now());
        work.sql().executeInsert(season);
        new AuditDetails()
                .with("lastDay", wanted.lastDay())
                .addTo(work.audit(CashboxAuditAction.SEASON_CLOSED, season.getId()));
        return closed(work).get(0);
    }

    public static None reopen(UnitOfWork work, UUID id) {
        CurrentTeam.edit(work);
        CashSeasonsRecord season =
                work.sql().fetchOptional(CASH_SEASONS, CASH_SEASONS.ID.eq(id)).orElseThrow(Refusal::notFound);
        if (work.sql().fetchExists(CASH_SEASONS, CASH_SEASONS.LAST_DAY.gt(season.getLastDay()))) {
            throw Refusal.of(CashboxError.SEASON_NOT_LATEST);
        }
        work.sql().executeDelete(season);
        new AuditDetails()
                .with("lastDay", season.getLastDay())
                .addTo(work.audit(CashboxAuditAction.SEASON_REOPENED, id));
        return None.NONE;
    }

    /** An opening balance decides which earlier rows count, so it stands once a closed season has money in its place. */
    static void requireOpeningFree(UnitOfWork work, Place place) {
        if (lastClosedDay(work)
                .filter(closed ->
                        work.sql().fetchExists(CASH_ENTRIES, CASH_ENTRIES.PLACE.eq(place), CASH_ENTRIES.DAY.le(closed)))
                .isPresent()) {
            throw Refusal.of(CashboxError.SEASON_CLOSED);
        }
    }
}
