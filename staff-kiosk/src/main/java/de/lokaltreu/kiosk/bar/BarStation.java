package de.lokaltreu.kiosk.bar;

import static de.lokaltreu.desktop.look.Controls.named;
import static de.lokaltreu.desktop.look.Controls.shownWhile;
import static de.lokaltreu.desktop.look.Controls.styled;
import static de.lokaltreu.kiosk.touch.TouchLayouts.chip;
import static de.lokaltreu.kiosk.touch.TouchLayouts.column;
import static de.lokaltreu.kiosk.touch.TouchLayouts.growing;
import static de.lokaltreu.kiosk.touch.TouchLayouts.inScene;

import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.orders.Availability;
import de.lokaltreu.api.club.orders.Order;
import de.lokaltreu.api.club.orders.OrderQuery;
import de.lokaltreu.api.club.orders.OrderRoutes;
import de.lokaltreu.api.club.orders.OrderStatus;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeLevel;
import de.lokaltreu.kiosk.club.ClubContext;
import de.lokaltreu.kiosk.club.ClubStation;
import de.lokaltreu.kiosk.club.ListPane;
import de.lokaltreu.kiosk.club.PagedQuery;
import de.lokaltreu.kiosk.club.StationNavigator;
import de.lokaltreu.kiosk.club.StationScreen;
import de.lokaltreu.kiosk.orders.OrderBoard;
import de.lokaltreu.kiosk.orders.OrderCard;
import de.lokaltreu.kiosk.orders.OrderQueue;
import de.lokaltreu.kiosk.orders.ProductGrid;
import de.lokaltreu.kiosk.station.RunningStation;
import de.lokaltreu.kiosk.station.StationContext;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;

/** The bar: its queue, what is done, what is sold out, and the lottery's prizes. */
public final class BarStation {

    private static final Set<OrderStatus> UNFINISHED =
            Set.of(OrderStatus.OPEN, OrderStatus.PREPARING, OrderStatus.READY);

    private BarStation() {}

    public static RunningStation at(StationContext context) {
        return new ClubStation(context, features -> features.orders() || features.party(), BarStation::addScreens);
    }

    private static void addScreens(StationNavigator navigator) {
        ClubContext club = navigator.club;
        PrizesView prizes = new PrizesView(navigator);
        OrderQueue queue = new OrderQueue(club, OrderStatus.OPEN, inScene(navigator));
        navigator
                .addTab(
                        "queue",
                        Feather.LIST,
                        StationScreen.of(new OrderBoard(navigator, queue, UNFINISHED, UNFINISHED))
                                .scanning(prizes::scanned))
                .textProperty()
                .bind(queue.count(OrderStatus.OPEN).map(open -> club.text.get("bar.queue", open)));
        navigator.addTab(
                "done", Feather.ARCHIVE, StationScreen.of(done(club, queue)).scanning(prizes::scanned));
        navigator.addTab("stock", Feather.PACKAGE, StationScreen.of(stock(club)).scanning(prizes::scanned));
        styled(navigator, "bar");
        shownWhile(
                club.settings.value().map(rules -> rules.features().party()),
                navigator.addTab("prizes", Feather.AWARD, prizes.screen));
        if (!club.rules().features().orders()) {
            navigator.select(prizes.screen);
        }
    }

    private static Node done(ClubContext club, OrderQueue queue) {
        PagedQuery<Order> orders = new PagedQuery<>(
                club,
                cursor -> club.api.call(OrderRoutes.QUEUE, new OrderQuery(cursor, true)),
                ClubLiveEvent.ORDER_CHANGED);
        return new ListPane<Order>(
                        club.text.get("bar.noneDone"),
                        order -> OrderCard.of(club, order, ending(club, order), undo(club, queue, order)))
                .showing(club, orders);
    }

    private static Node undo(ClubContext club, OrderQueue queue, Order order) {
        boolean possible = order.status() == OrderStatus.SERVED
                && order.changedAt().plus(Order.UNDO_WINDOW).isAfter(club.now().toInstant());
        return possible
                ? named(
                        "undo-" + order.number(),
                        Controls.button(
                                club.text.get("order.undo"), Feather.CORNER_UP_LEFT, () -> queue.undoServing(order)))
                : new Region();
    }

    private static Node ending(ClubContext club, Order order) {
        String time = club.time(order.changedAt());
        return order.status() == OrderStatus.SERVED
                ? chip(NoticeLevel.SUCCESS, Feather.CHECK, club.text.get("bar.served", time))
                : chip(NoticeLevel.DANGER, Feather.X, club.text.get("bar.cancelled", time));
    }

    private static Node stock(ClubContext club) {
        ProductGrid products = new ProductGrid(club);
        Region tiles = products.view(product -> club.requests.send(
                club.action(product.available() ? "action.soldOut" : "action.available", product.name()),
                OrderRoutes.SET_AVAILABLE,
                product.id(),
                new Availability(!product.available()),
                changed -> products.all.refresh()));
        return column(Controls.text(club.text.get("bar.stockAdvice"), "muted"), growing(tiles));
    }
}
