package de.lokaltreu.server.areas.club.orders;

import static de.lokaltreu.server.schema.Tables.CLUB_ORDERS;
import static de.lokaltreu.server.schema.Tables.CLUB_PERKS;

import de.lokaltreu.api.club.ClubAuditAction;
import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.orders.Order;
import de.lokaltreu.api.club.orders.OrderStatus;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.server.areas.club.guests.ClubStaff;
import de.lokaltreu.server.kernel.db.StoredEnums;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.Members;
import de.lokaltreu.server.platform.members.Notices;
import de.lokaltreu.server.schema.tables.records.ClubOrdersRecord;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;

/** Takes an order from one status to the next. */
public final class OrderSteps {

    private OrderSteps() {}

    /** Until the commit, keeps out all other work on this club's orders. */
    public static void lock(UnitOfWork work) {
        work.locks().tenantShared();
        work.locks().named("orders");
    }

    /** By staff. */
    public static Order advance(UnitOfWork work, UUID id, OrderStatus next) {
        ClubOrdersRecord order = hold(work, CLUB_ORDERS.ID.eq(id));
        OrderStatus status = order.getStatus();
        boolean waiter = ClubStaff.actsAs(work, Station.WAITER);
        if (waiter && (next == OrderStatus.PREPARING || next == OrderStatus.READY)) {
            throw Refusal.of(CoreError.WRONG_STATION);
        }
        Optional<ErrorCode> refusal =
                Optional.ofNullable(ServingChecks.refusals(work, List.of(order)).get(id));
        boolean follows = switch (next) {
            case OPEN -> false;
            case PREPARING -> status == OrderStatus.OPEN;
            case READY -> status == OrderStatus.PREPARING;
            case SERVED -> status == OrderStatus.READY;
            case CANCELLED ->
                (waiter && refusal.isEmpty()) ? status == OrderStatus.OPEN : OrderList.UNDER_WAY.contains(status);
        };
        if (!follows) {
            throw Refusal.of(ClubError.ORDER_MOVED_ON, "The order is " + StoredEnums.text(order.getStatus()));
        }
        if (next != OrderStatus.CANCELLED) {
            ServingRules.throwAny(refusal);
        }
        move(work, order, next);
        tellGuest(work, order, next);
        return OrderList.one(work, id);
    }

    /** For "served" tapped on the wrong order. */
    static Order undoServing(UnitOfWork work, UUID id) {
        ClubOrdersRecord order = hold(work, CLUB_ORDERS.ID.eq(id));
        if (order.getStatus() != OrderStatus.SERVED
                || order.getChangedAt().plus(Order.UNDO_WINDOW).isBefore(work.now())) {
            throw Refusal.of(ClubError.CANNOT_BE_UNDONE);
        }
        move(work, order, OrderStatus.READY);
        work.audit(ClubAuditAction.SERVING_UNDONE, id);
        return OrderList.one(work, id);
    }

    /** By the guest whose order it is. */
    static Order withdraw(UnitOfWork work, UUID id) {
        ClubOrdersRecord order = hold(work, CLUB_ORDERS.ID.eq(id).and(CLUB_ORDERS.GUEST_ID.eq(work.actorId())));
        if (order.getStatus() != OrderStatus.OPEN) {
            throw Refusal.of(ClubError.ORDER_MOVED_ON, "The order is " + StoredEnums.text(order.getStatus()));
        }
        move(work, order, OrderStatus.CANCELLED);
        return OrderList.one(work, id);
    }

    public static void cancelAllOf(UnitOfWork work, UUID guestId) {
        lock(work);
        work.sql()
                .fetch(CLUB_ORDERS, CLUB_ORDERS.GUEST_ID.eq(guestId), OrderList.IS_UNDER_WAY)
                .forEach(order -> move(work, order, OrderStatus.CANCELLED));
    }

    static void announce(UnitOfWork work, ClubOrdersRecord order) {
        work.afterCommit().announce(Topic.staffOf(work.tenantId()), ClubLiveEvent.ORDER_CHANGED, order.getId());
        if (order.getGuestId() != null) {
            work.afterCommit()
                    .announce(
                            Topic.member(work.tenantId(), order.getGuestId()),
                            ClubLiveEvent.ORDER_CHANGED,
                            order.getId());
        }
    }

    private static ClubOrdersRecord hold(UnitOfWork work, Condition it) {
        lock(work);
        return work.sql().fetchOptional(CLUB_ORDERS, it).orElseThrow(Refusal::notFound);
    }

    private static void move(UnitOfWork work, ClubOrdersRecord order, OrderStatus next) {
        var changed = new ClubOrdersRecord();
        changed.setStatus(next);
        changed.setChangedAt(work.now());
        if (next == OrderStatus.PREPARING) {
            changed.setTakenBy(work.actorId());
        } else if (next == OrderStatus.READY && order.getReadyAt() == null) {
            changed.setReadyAt(work.now());
        } else if (next == OrderStatus.CANCELLED) {
            work.audit(ClubAuditAction.ORDER_CANCELLED, order.getId());
            if (order.getPerk() && order.getGuestId() != null) {
                giveBackPerk(work, order.getGuestId(), order.getId());
            }
        }
        work.sql()
                .update(CLUB_ORDERS)
                .set(changed)
                .where(CLUB_ORDERS.ID.eq(order.getId()))
                .execute();
        announce(work, order);
    }

    private static void tellGuest(UnitOfWork work, ClubOrdersRecord order, OrderStatus next) {
        if (order.getGuestId() == null) {
            return;
        }
        if (order.getStatus() == OrderStatus.READY) {
            Notices.settle(
                    work,
                    order.getGuestId(),
                    NoticeKind.ORDER_READY,
                    order.getNumber().toString());
        }
        if (next == OrderStatus.CANCELLED) {
            Notices.tell(
                    work,
                    order.getGuestId(),
                    NoticeKind.ORDER_CANCELLED,
                    order.getNumber().toString());
        } else if (next == OrderStatus.READY && order.getTableName() == null) {
            Notices.tell(
                    work,
                    order.getGuestId(),
                    NoticeKind.ORDER_READY,
                    order.getNumber().toString());
        }
    }

    /** For a birthday drink that was never served. */
    private static void giveBackPerk(UnitOfWork work, UUID guestId, UUID orderId) {
        work.sql()
                .deleteFrom(CLUB_PERKS)
                .where(CLUB_PERKS.ACCOUNT_ID.eq(guestId), CLUB_PERKS.ORDER_ID.eq(orderId))
                .execute();
        Members.changed(work, guestId);
    }
}
