package de.lokaltreu.server.areas.club.figures;

import static de.lokaltreu.server.schema.Tables.CLUB_GUESTS;
import static de.lokaltreu.server.schema.Tables.CLUB_ITEMS;
import static de.lokaltreu.server.schema.Tables.CLUB_ORDERS;
import static de.lokaltreu.server.schema.Tables.CLUB_ORDER_LINES;
import static de.lokaltreu.server.schema.Tables.CLUB_VISITS;
import static de.lokaltreu.server.schema.Tables.CLUB_WALK_INS;

import de.lokaltreu.api.club.calendar.Ages;
import de.lokaltreu.api.club.calendar.Night;
import de.lokaltreu.api.club.figures.FigureRoutes;
import de.lokaltreu.api.club.figures.NightFigures;
import de.lokaltreu.api.club.figures.NightQuery;
import de.lokaltreu.api.club.figures.NightSummary;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.club.calendar.CurrentNight;
import de.lokaltreu.server.areas.club.cloakroom.ItemList;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.areas.club.guests.HeadCount;
import de.lokaltreu.server.areas.club.orders.OrderList;
import de.lokaltreu.server.areas.club.settings.CurrentClub;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.routing.Endpoints;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** What admins see of a night. */
public final class NightReport {

    private static final Condition CAME_IN = CLUB_WALK_INS.CHANGE.gt(0);

    private NightReport() {}

    public static void addTo(Endpoints endpoints) {
        endpoints
                .add(FigureRoutes.NIGHT, (call, query) -> of(call.work(), query))
                .asReport();
        endpoints
                .addFile(FigureRoutes.EXPORT, (call, query) -> NightWorkbook.of(call.work(), of(call.work(), query)))
                .asReport();
        endpoints.add(FigureRoutes.NIGHTS, call -> nights(call.work())).asReport();
    }

    private static NightFigures of(UnitOfWork work, NightQuery query) {
        Night tonight = CurrentNight.of(work);
        Night night = query.night() == null ? tonight : new Night(query.night(), work.zone());
        if (night.date().isAfter(tonight.date())) {
            throw Refusal.invalid("night", Expectation.NOT_IN_FUTURE);
        }
        work.planEachQuery();
        var guests = work.sql()
                .select(GuestStatuses.BORN, CLUB_GUESTS.FIRST_NIGHT)
                .from(CLUB_GUESTS)
                .where(CLUB_GUESTS.ID.in(
                        DSL.select(CLUB_VISITS.GUEST_ID).from(CLUB_VISITS).where(CLUB_VISITS.NIGHT.eq(night.date()))))
                .fetch();
        List<Integer> ages = guests.getValues(GuestStatuses.BORN).stream()
                .filter(Objects::nonNull)
                .map(born -> Ages.on(night.date(), born))
                .toList();
        int newGuests = Collections.frequency(guests.getValues(CLUB_GUESTS.FIRST_NIGHT), night.date());
        Condition ordered = CLUB_ORDERS.NIGHT.eq(night.date()).and(OrderList.NOT_CANCELLED);
        var orders = work.sql()
                .select(
                        DSL.count(),
                        DSL.field(
                                "avg(extract(epoch FROM {0} - {1}))::integer",
                                Integer.class, CLUB_ORDERS.READY_AT, CLUB_ORDERS.PLACED_AT),
                        DSL.count().filterWhere(CLUB_ORDERS.READY_AT.isNull()))
                .from(CLUB_ORDERS)
                .where(ordered)
                .fetchSingle();
        Timeline timeline = new Timeline(work, night);
        return new NightFigures(
                night.date(),
                night.equals(tonight) ? HeadCount.inside(work) : null,
                CurrentClub.read(work).getCapacity(),
                guests.size(),
                newGuests,
                guests.size() - newGuests,
                work.sql()
                        .select(DSL.sum(CLUB_WALK_INS.CHANGE))
                        .from(CLUB_WALK_INS)
                        .where(CLUB_WALK_INS.NIGHT.eq(night.date()), CAME_IN)
                        .fetchOptional(0, Integer.class)
                        .orElse(0),
                timeline.quarterHours(),
                timeline.peak(),
                AgeFigures.groups(ages),
                AgeFigures.mean(ages),
                orders.value1(),
                sales(work, ordered),
                orders.value2(),
                orders.value3(),
                work.sql().fetchCount(CLUB_ITEMS, CLUB_ITEMS.NIGHT.eq(night.date()), ItemList.STORED));
    }

    private static List<NightFigures.ProductSales> sales(UnitOfWork work, Condition orders) {
        Field<Integer> quantity = DSL.sum(CLUB_ORDER_LINES.QUANTITY).cast(Integer.class);
        return work.sql()
                .select(
                        CLUB_ORDER_LINES.NAME,
                        quantity,
                        DSL.sum(CLUB_ORDER_LINES.QUANTITY.times(CLUB_ORDER_LINES.PRICE_CENTS))
                                .cast(Long.class))
                .from(CLUB_ORDER_LINES)
                .join(CLUB_ORDERS)
                .on(CLUB_ORDERS.ID.eq(CLUB_ORDER_LINES.ORDER_ID))
                .where(orders)
                .groupBy(CLUB_ORDER_LINES.NAME)
                .orderBy(quantity.desc(), CLUB_ORDER_LINES.NAME)
                .fetch(row -> new NightFigures.ProductSales(row.value1(), row.value2(), row.value3()));
    }

    private static Page<NightSummary> nights(UnitOfWork work) {
        work.planEachQuery();
        Map<LocalDate, Integer> guests = byNight(
                work, CLUB_VISITS, CLUB_VISITS.NIGHT, DSL.countDistinct(CLUB_VISITS.GUEST_ID), DSL.noCondition());
        Map<LocalDate, Integer> walkIns = byNight(
                work,
                CLUB_WALK_INS,
                CLUB_WALK_INS.NIGHT,
                DSL.sum(CLUB_WALK_INS.CHANGE).cast(Integer.class),
                CAME_IN);
        Map<LocalDate, Integer> orders =
                byNight(work, CLUB_ORDERS, CLUB_ORDERS.NIGHT, DSL.count(), OrderList.NOT_CANCELLED);
        return Page.whole(Stream.of(guests, walkIns, orders)
                .flatMap(counts -> counts.keySet().stream())
                .distinct()
                .sorted(Comparator.reverseOrder())
                .map(night -> new NightSummary(
                        night,
                        guests.getOrDefault(night, 0),
                        walkIns.getOrDefault(night, 0),
                        orders.getOrDefault(night, 0)))
                .toList());
    }

    private static Map<LocalDate, Integer> byNight(
            UnitOfWork work, Table<?> table, Field<LocalDate> night, Field<Integer> figure, Condition counted) {
        return work.sql()
                .select(night, figure)
                .from(table)
                .where(counted)
                .groupBy(night)
                .fetchMap(night, figure);
    }
}
