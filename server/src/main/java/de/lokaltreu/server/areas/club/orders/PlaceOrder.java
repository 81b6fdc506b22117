package de.lokaltreu.server.areas.club.orders;

import static de.lokaltreu.server.schema.Tables.CLUB_ORDERS;
import static de.lokaltreu.server.schema.Tables.CLUB_ORDER_LINES;

import de.lokaltreu.api.audit.ActorType;
import de.lokaltreu.api.club.ClubAuditAction;
import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.orders.NewOrder;
import de.lokaltreu.api.club.orders.Order;
import de.lokaltreu.api.club.orders.OrderStatus;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.server.areas.club.calendar.CurrentNight;
import de.lokaltreu.server.areas.club.guests.ClubStaff;
import de.lokaltreu.server.areas.club.guests.GuestStatus;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.areas.club.guests.HeadCount;
import de.lokaltreu.server.areas.club.guests.Passes;
import de.lokaltreu.server.areas.club.settings.CurrentClub;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.TypedText;
import de.lokaltreu.server.schema.tables.records.ClubOrderLinesRecord;
import de.lokaltreu.server.schema.tables.records.ClubOrdersRecord;
import de.lokaltreu.server.schema.tables.records.ClubProductsRecord;
import de.lokaltreu.server.schema.tables.records.ClubsRecord;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Takes an order from a guest or a waiter. */
public final class PlaceOrder {

    private PlaceOrder() {}

    public static Order run(UnitOfWork work, NewOrder wanted, Predicate<ClubsRecord> needsPhone) {
        boolean byWaiter = work.actor().type() == ActorType.DEVICE || Boolean.TRUE.equals(wanted.asWaiter());
        if (byWaiter ? !ClubStaff.includesActor(work) : (wanted.pass() != null || wanted.confirmedAge() != null)) {
            throw Refusal.of(CoreError.FORBIDDEN, "Only a waiter orders for others, or confirms an age");
        }
        OrderSteps.lock(work);
        ClubsRecord club = CurrentClub.read(work);
        CurrentClub.requireOn(club.getOrders());
        Optional<GuestStatus> guest =
                byWaiter ? Passes.named(work, wanted.pass(), null) : Optional.of(GuestStatuses.acting(work));
        // A waiter stands before the guest, and needs no number to reach them.
        guest.ifPresent(
                known -> ServingRules.throwAny(ServingRules.refusal(known, !byWaiter && needsPhone.test(club))));
        Basket basket = Basket.of(work, wanted.items());
        ServingRules.throwAny(
                guest.isPresent()
                        ? guest.get().ageRefusal(basket.minAge(), basket.needsVerifiedAge())
                        : refusalOfStranger(basket, wanted.confirmedAge()));
        if (!basket.isAvailable()) {
            throw Refusal.of(ClubError.PRODUCT_UNAVAILABLE);
        }
        if (guest.flatMap(known -> ServingRules.remainingCents(work, known))
                .filter(remaining -> basket.totalCents() > remaining)
                .isPresent()) {
            throw Refusal.of(ClubError.ORDER_LIMIT_REACHED);
        }
        var order = new ClubOrdersRecord();
        order.setGuestId(guest.map(GuestStatus::id).orElse(null));
        order.setTableName(TypedText.orNull(wanted.table()));
        order.setPayment(wanted.payment());
        order.setPerk(false);
        UUID id = store(work, order, basket);
        if (guest.isEmpty() && (basket.minAge() > 0 || basket.needsVerifiedAge())) {
            work.audit(ClubAuditAction.AGE_CONFIRMED_BY_WAITER, id);
        }
        return OrderList.one(work, id);
    }

    /** The caller has locked the orders, and checked that the guest may have it. */
    public static UUID asPerk(UnitOfWork work, GuestStatus guest, Basket basket, @Nullable String table) {
        var order = new ClubOrdersRecord();
        order.setGuestId(guest.id());
        order.setTableName(TypedText.orNull(table));
        order.setPerk(true);
        return store(work, order, basket);
    }

    private static Optional<ErrorCode> refusalOfStranger(Basket basket, @Nullable Integer confirmedAge) {
        if (confirmedAge == null) {
            return basket.minAge() > 0 || basket.needsVerifiedAge()
                    ? Optional.of(ClubError.AGE_NOT_VERIFIED)
                    : Optional.empty();
        }
        return confirmedAge < basket.minAge() ? Optional.of(ClubError.AGE_RESTRICTED) : Optional.empty();
    }

    private static UUID store(UnitOfWork work, ClubOrdersRecord order, Basket basket) {
        LocalDate night = CurrentNight.of(work).date();
        order.setId(Ids.next());
        order.setNight(night);
        order.setNumber(1
                + work.sql()
                        .select(DSL.max(CLUB_ORDERS.NUMBER))
                        .from(CLUB_ORDERS)
                        .where(CLUB_ORDERS.NIGHT.eq(night))
                        .fetchOptional(0, Integer.class)
                        .orElse(0));
        order.setStatus(OrderStatus.OPEN);
        order.setTotalCents(basket.totalCents());
        order.setPlacedAt(work.now());
        order.setChangedAt(work.now());
        work.insert(order);
        var lines = work.sql().insertQuery(CLUB_ORDER_LINES);
        int position = 0;
        for (Basket.Entry entry : basket.entries()) {
            ClubProductsRecord product = entry.product();
            lines.addRecord(new ClubOrderLinesRecord(
                    order.getId(),
                    position++,
                    work.tenantId(),
                    product.getId(),
                    product.getName(),
                    entry.quantity(),
                    entry.priceCents(),
                    product.getMinAge(),
                    product.getNeedsVerifiedAge()));
        }
        lines.execute();
        if (order.getGuestId() != null) {
            HeadCount.noteActivity(work, order.getGuestId());
        }
        work.audit(ClubAuditAction.ORDER_PLACED, order.getId());
        OrderSteps.announce(work, order);
        return order.getId();
    }
}
