package de.lokaltreu.server.areas.stamps.report;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.stamps.DayRange;
import de.lokaltreu.api.stamps.ReportPeriod;
import de.lokaltreu.api.stamps.ReportQuery;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;

/**
 * The days, weeks or months of a report.
 *
 * @param bounds each period's first day, and then the day after the last period
 */
record Periods(List<LocalDate> bounds, ZoneId zone) {
    static final Field<Integer> INDEX = DSL.field("(period_number - 1)::int", Integer.class);
    static final Field<Instant> START = DSL.field("period_start", SQLDataType.INSTANT);
    static final Field<Instant> END = DSL.field("period_end", SQLDataType.INSTANT);

    /** Ten years of days. */
    private static final int MOST = 3700;

    static Periods of(ReportQuery query, UnitOfWork work) {
        ReportPeriod period = requireNonNullElse(query.period(), ReportPeriod.DAY);
        ChronoUnit unit = switch (period) {
            case DAY -> ChronoUnit.DAYS;
            case WEEK -> ChronoUnit.WEEKS;
            case MONTH -> ChronoUnit.MONTHS;
        };
        LocalDate to = requireNonNullElse(query.to(), work.today());
        LocalDate from = requireNonNullElse(query.from(), to.minus(period == ReportPeriod.DAY ? 29 : 11, unit));
        if (from.isAfter(to)) {
            throw Refusal.invalid("from", Expectation.NOT_AFTER_END);
        }
        LocalDate first = firstDay(period, from);
        long count = unit.between(first, firstDay(period, to)) + 1;
        if (count > MOST) {
            throw Refusal.invalid("from", "must be at most " + MOST + " periods before to")
                    .expecting(Expectation.SHORTER_PERIOD);
        }
        return new Periods(
                LongStream.rangeClosed(0, count)
                        .mapToObj(index -> first.plus(index, unit))
                        .toList(),
                work.zone());
    }

    /** The same, cut to the range's own days. */
    static Periods within(DayRange range, ReportPeriod period, UnitOfWork work) {
        List<LocalDate> bounds = new ArrayList<>(
                of(new ReportQuery(period, range.from(), range.to()), work).bounds());
        bounds.set(0, range.from());
        bounds.set(bounds.size() - 1, range.to().plusDays(1));
        return new Periods(bounds, work.zone());
    }

    static Periods days(LocalDate first, LocalDate last, ZoneId zone) {
        return new Periods(first.datesUntil(last.plusDays(2)).toList(), zone);
    }

    private static LocalDate firstDay(ReportPeriod period, LocalDate day) {
        return switch (period) {
            case DAY -> day;
            case WEEK -> day.with(DayOfWeek.MONDAY);
            case MONTH -> day.withDayOfMonth(1);
        };
    }

    int count() {
        return bounds.size() - 1;
    }

    Instant start(int index) {
        return bounds.get(index).atStartOfDay(zone).toInstant();
    }

    Condition cover(Field<Instant> moment) {
        return moment.ge(start(0)).and(moment.lt(start(count())));
    }

    Condition coverDay(Field<LocalDate> day) {
        return day.ge(bounds.get(0)).and(day.lt(bounds.get(count())));
    }

    Field<Integer> indexOfDay(Field<LocalDate> day) {
        return DSL.field(
                "width_bucket({0}, (SELECT {1}::date[])) - 1",
                Integer.class,
                day,
                DSL.val(bounds.stream().map(LocalDate::toString).toArray(String[]::new)));
    }

    /** Where the periods are days. */
    Field<LocalDate> dayOf(Field<Instant> moment) {
        return DSL.field("{0} + ({1})", LocalDate.class, DSL.val(bounds.get(0)), indexOf(moment));
    }

    /** One row for each period, with the columns {@link #INDEX}, {@link #START} and {@link #END}. */
    Table<?> asTable() {
        return DSL.table(
                "unnest({0}::timestamptz[], {1}::timestamptz[]) WITH ORDINALITY AS periods (period_start, period_end, period_number)",
                DSL.val(starts(0)), DSL.val(starts(1)));
    }

    private String[] starts(int offset) {
        return IntStream.range(0, count())
                .mapToObj(index -> start(index + offset).toString())
                .toArray(String[]::new);
    }

    /** The index of a moment's period. Java works out the bounds, so the database's time zones play no part. */
    Field<Integer> indexOf(Field<Instant> moment) {
        return DSL.field(
                "width_bucket({0}, (SELECT {1}::timestamptz[])) - 1", Integer.class, moment, DSL.val(starts(0)));
    }
}
