package de.lokaltreu.server.areas.club.door;

import static de.lokaltreu.server.schema.Tables.CLUB_GUESTS;
import static de.lokaltreu.server.schema.Tables.EVENTS;

import de.lokaltreu.api.club.door.EventLimits;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import java.time.Instant;
import java.util.List;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;

/** Events with a lowest or a highest age. */
public final class EventAges {

    private EventAges() {}

    /** Those that the acting guest fits on the day they begin. Without a date of birth, those that are for everyone. */
    public static Condition fitActor(UnitOfWork work) {
        Field<Integer> age = DSL.field(
                "extract(year FROM age(timezone({0}, {1})::date, {2}::date))::integer",
                Integer.class,
                DSL.val(work.zone().getId()),
                EVENTS.STARTS_AT,
                DSL.val(GuestStatuses.acting(work).born(), CLUB_GUESTS.DATE_OF_BIRTH));
        return EVENTS.MIN_AGE
                .isNull()
                .or(EVENTS.MIN_AGE.le(age))
                .and(EVENTS.MAX_AGE.isNull().or(EVENTS.MAX_AGE.ge(age)));
    }

    /** The events that run at some time in between. */
    public static List<EventLimits> between(UnitOfWork work, Instant from, Instant to) {
        return work.sql()
                .select(EVENTS.STARTS_AT, EVENTS.ENDS_AT, EVENTS.MIN_AGE, EVENTS.MAX_AGE)
                .from(EVENTS)
                .where(EVENTS.ENDS_AT.gt(from), EVENTS.STARTS_AT.lt(to))
                .fetch(row -> new EventLimits(row.value1(), row.value2(), row.value3(), row.value4()));
    }
}
