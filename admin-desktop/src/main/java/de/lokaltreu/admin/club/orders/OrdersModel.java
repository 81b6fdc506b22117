package de.lokaltreu.admin.club.orders;

import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.PagedList;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.ShopContext;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.orders.Order;
import de.lokaltreu.api.club.orders.OrderQuery;
import de.lokaltreu.api.club.orders.OrderRoutes;
import de.lokaltreu.api.club.orders.OrderStatus;
import de.lokaltreu.api.club.orders.OrderStep;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.desktop.client.ApiClient;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** The bar's queue, or the orders that are done. */
final class OrdersModel {
    enum Which {
        QUEUE,
        DONE
    }

    final ObjectProperty<Which> which = new SimpleObjectProperty<>(Which.QUEUE);
    final PagedList<Order> orders;
    final Submission submission;
    private final ApiClient api;

    OrdersModel(ShopContext shop, Scope scope) {
        api = shop.api();
        submission = new Submission(scope);
        orders = new PagedList<>(reading -> shop.watchCalmly(scope, reading, ClubLiveEvent.ORDER_CHANGED), source());
        which.subscribe((before, now) -> orders.switchTo(source()));
    }

    static Optional<OrderStatus> nextStep(Order order) {
        return switch (order.status()) {
            case OPEN -> Optional.of(OrderStatus.PREPARING);
            case PREPARING -> Optional.of(OrderStatus.READY);
            case READY -> Optional.of(OrderStatus.SERVED);
            case SERVED, CANCELLED -> Optional.empty();
        };
    }

    /** {@code caption} is that of the button. */
    void advance(Order order, OrderStatus next, String caption) {
        submission.send(
                step(order, next).called(caption, String.valueOf(order.number())), done -> orders.read.reload());
    }

    void undoServing(Order order, String caption) {
        submission.send(
                Change.of(sender -> sender.sendOn(api, OrderRoutes.UNDO_SERVING, order.id()))
                        .called(caption, String.valueOf(order.number())),
                done -> orders.read.reload());
    }

    Change<Order> step(Order order, OrderStatus next) {
        return Change.of(sender -> sender.sendOn(api, OrderRoutes.ADVANCE, order.id(), new OrderStep(next)));
    }

    private Function<@Nullable String, Page<Order>> source() {
        boolean done = which.get() == Which.DONE;
        return cursor -> api.call(OrderRoutes.QUEUE, new OrderQuery(cursor, done));
    }
}
