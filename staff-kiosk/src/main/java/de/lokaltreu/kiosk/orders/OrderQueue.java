package de.lokaltreu.kiosk.orders;

import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.orders.Order;
import de.lokaltreu.api.club.orders.OrderQuery;
import de.lokaltreu.api.club.orders.OrderRoutes;
import de.lokaltreu.api.club.orders.OrderStatus;
import de.lokaltreu.api.club.orders.OrderStep;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.desktop.client.Refused;
import de.lokaltreu.desktop.sound.Sound;
import de.lokaltreu.kiosk.club.ClubContext;
import de.lokaltreu.kiosk.club.LiveQuery;
import de.lokaltreu.kiosk.club.NewItemDetector;
import de.lokaltreu.kiosk.club.PagedQuery;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** The orders that are not done yet, as the bar and the waiters share them. */
public final class OrderQueue {

    private static final Duration UNDO_OFFERED = Duration.ofMinutes(1);

    final LiveQuery<Page<Order>> orders;

    /** Moves on often enough for waiting times in minutes. */
    final ObjectProperty<Instant> now;

    /** The order that this device has just served, while it offers to take that back. */
    final ObjectProperty<@Nullable Order> lastServed = new SimpleObjectProperty<>();

    private final ClubContext club;
    private Subscription undoOffer = Subscription.EMPTY;

    /** Rings when an order reaches the {@code awaited} status. */
    public OrderQueue(ClubContext club, OrderStatus awaited, ObservableValue<Boolean> wanted) {
        this.club = club;
        orders = club.follow(
                () -> PagedQuery.all(cursor -> club.api.call(OrderRoutes.QUEUE, new OrderQuery(cursor, null))),
                ClubLiveEvent.ORDER_CHANGED);
        now = new SimpleObjectProperty<>(club.now().toInstant());
        club.context
                .timer()
                .every(Duration.ofSeconds(5), () -> now.set(club.now().toInstant()));
        NewItemDetector<UUID> arrivals = new NewItemDetector<>();
        orders.value().subscribe(page -> {
            now.set(club.now().toInstant());
            if (page != null && arrivals.anyAmong(having(awaited, page).stream().map(Order::id))) {
                club.play(Sound.BELL);
            }
        });
        orders.wantedWhile(wanted);
    }

    public ObservableValue<Integer> count(OrderStatus status) {
        return orders.value().map(page -> having(status, page).size()).orElse(0);
    }

    void advance(Order order, OrderStatus next) {
        String step = club.text.get(next == OrderStatus.CANCELLED ? "order.cancel" : "order.step." + next);
        String name = club.text.get("action.order", order.number(), step);
        club.requests.send(name, OrderRoutes.ADVANCE, order.id(), new OrderStep(next), this::replace, refusal -> {
            boolean age = refusal instanceof Refused refused
                    && (refused.is(ClubError.AGE_RESTRICTED)
                            || refused.is(ClubError.AGE_NOT_VERIFIED)
                            || refused.is(ClubError.GUEST_MUST_LEAVE));
            String sentence = club.text.get("order.refused", order.number(), club.sentence(refusal));
            club.requests.report(age ? club.text.get("order.doNotServe", sentence) : sentence);
            orders.refresh();
        });
    }

    public void undoServing(Order order) {
        club.requests.send(
                club.text.get("order.undoLast", order.number()),
                OrderRoutes.UNDO_SERVING,
                order.id(),
                None.NONE,
                this::replace);
    }

    static List<Order> having(OrderStatus status, Page<Order> page) {
        return page.items().stream().filter(order -> order.status() == status).toList();
    }

    private void replace(Order changed) {
        if (changed.status() == OrderStatus.SERVED) {
            lastServed.set(changed);
            undoOffer.unsubscribe();
            undoOffer = club.context.timer().after(UNDO_OFFERED, () -> lastServed.set(null));
        } else if (changed.id().equals(lastServed.map(Order::id).getValue())) {
            lastServed.set(null);
        }
        Page<Order> page = orders.value().getValue();
        if (page != null) {
            orders.accept(page.map(order -> order.id().equals(changed.id()) ? changed : order));
        }
        orders.refresh();
    }
}
