package de.lokaltreu.server.areas.club.orders;

import static de.lokaltreu.server.schema.Tables.CLUB_ORDERS;
import static de.lokaltreu.server.schema.Tables.CLUB_ORDER_LINES;

import de.lokaltreu.api.club.orders.Order;
import de.lokaltreu.api.club.orders.OrderQuery;
import de.lokaltreu.api.club.orders.OrderStatus;
import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.club.guests.ClubStaff;
import de.lokaltreu.server.kernel.routing.PageCursor;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.MemberNames;
import de.lokaltreu.server.schema.tables.records.ClubOrdersRecord;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Orders as the caller sees them. */
public final class OrderList {

    static final Set<OrderStatus> UNDER_WAY = EnumSet.of(OrderStatus.OPEN, OrderStatus.PREPARING, OrderStatus.READY);
    static final Condition IS_UNDER_WAY =
            CLUB_ORDERS.STATUS.in(UNDER_WAY.stream().toList());

    public static final Condition NOT_CANCELLED = CLUB_ORDERS.STATUS.ne(OrderStatus.CANCELLED);

    private OrderList() {}

    public static Order one(UnitOfWork work, UUID id) {
        return describe(work, work.sql().fetch(CLUB_ORDERS, CLUB_ORDERS.ID.eq(id)))
                .get(0);
    }

    static Page<Order> queue(UnitOfWork work, OrderQuery query) {
        work.planEachQuery();
        return Boolean.TRUE.equals(query.done())
                ? newestFirst(work, IS_UNDER_WAY.not(), query.cursor())
                : describe(
                        work,
                        PageCursor.oldestFirst(
                                work.sql().selectFrom(CLUB_ORDERS).where(IS_UNDER_WAY),
                                query.cursor(),
                                CLUB_ORDERS.PLACED_AT,
                                CLUB_ORDERS.ID));
    }

    static Page<Order> own(UnitOfWork work, PageQuery query) {
        return newestFirst(work, CLUB_ORDERS.GUEST_ID.eq(work.actorId()), query.cursor());
    }

    public static List<Order> everOf(UnitOfWork work, UUID guestId) {
        return describe(
                work,
                work.sql()
                        .selectFrom(CLUB_ORDERS)
                        .where(CLUB_ORDERS.GUEST_ID.eq(guestId))
                        .orderBy(CLUB_ORDERS.PLACED_AT)
                        .fetch());
    }

    private static Page<Order> newestFirst(UnitOfWork work, Condition wanted, @Nullable String cursor) {
        return describe(
                work,
                PageCursor.newestFirst(
                        work.sql().selectFrom(CLUB_ORDERS).where(wanted),
                        cursor,
                        CLUB_ORDERS.PLACED_AT,
                        CLUB_ORDERS.ID));
    }

    private static Page<Order> describe(UnitOfWork work, Page<ClubOrdersRecord> rows) {
        return new Page<>(describe(work, rows.items()), rows.next());
    }

    private static List<Order> describe(UnitOfWork work, List<ClubOrdersRecord> rows) {
        if (rows.isEmpty()) {
            return List.of();
        }
        Map<UUID, List<Order.Line>> lines = work.sql()
                .selectFrom(CLUB_ORDER_LINES)
                .where(CLUB_ORDER_LINES.ORDER_ID.eq(
                        DSL.any(rows.stream().map(ClubOrdersRecord::getId).toArray(UUID[]::new))))
                .orderBy(CLUB_ORDER_LINES.POSITION)
                .fetchGroups(
                        CLUB_ORDER_LINES.ORDER_ID,
                        line -> new Order.Line(
                                line.getProductId(),
                                line.getName(),
                                line.getQuantity(),
                                line.getPriceCents(),
                                line.getMinAge() == 0 ? null : line.getMinAge()));
        Map<UUID, ErrorCode> refusals = ServingChecks.refusals(work, rows);
        MemberNames guests = MemberNames.in(work, rows, CLUB_ORDERS.GUEST_ID);
        Function<@Nullable UUID, @Nullable String> staff = ClubStaff.names(
                work, ClubStaff.includesActor(work) ? rows.stream().map(ClubOrdersRecord::getTakenBy) : Stream.empty());
        return rows.stream()
                .map(row -> new Order(
                        row.getId(),
                        row.getNumber(),
                        row.getStatus(),
                        lines.getOrDefault(row.getId(), List.of()),
                        row.getTotalCents(),
                        row.getTableName(),
                        row.getPayment(),
                        guests.find(row.getGuestId()),
                        row.getPerk(),
                        row.getPlacedAt(),
                        row.getChangedAt(),
                        Optional.ofNullable(refusals.get(row.getId()))
                                .map(ErrorCode::name)
                                .orElse(null),
                        staff.apply(row.getTakenBy()),
                        work.actorId().equals(row.getTakenBy())))
                .toList();
    }
}
