package de.lokaltreu.kiosk.orders;

import static de.lokaltreu.desktop.look.Controls.button;
import static de.lokaltreu.desktop.look.Controls.named;
import static de.lokaltreu.desktop.look.Controls.primary;
import static de.lokaltreu.desktop.look.Controls.styled;
import static de.lokaltreu.kiosk.touch.TouchLayouts.column;
import static de.lokaltreu.kiosk.touch.TouchLayouts.inScene;
import static de.lokaltreu.kiosk.touch.TouchLayouts.label;

import de.lokaltreu.api.club.orders.Order;
import de.lokaltreu.api.club.orders.OrderStatus;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.text.MessageBundle;
import de.lokaltreu.kiosk.club.ListPane;
import de.lokaltreu.kiosk.club.StationNavigator;
import de.lokaltreu.kiosk.touch.TouchLayouts;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The queue in a lane for each status: side by side on a wide screen, above each other on a tall one. */
public final class OrderBoard extends Region {

    private static final List<OrderStatus> LANES = List.of(OrderStatus.OPEN, OrderStatus.PREPARING, OrderStatus.READY);
    private static final long LONG_WAIT_MINUTES = 10;
    private static final double GAP = 10;

    private final StationNavigator navigator;
    private final MessageBundle text;
    private final OrderQueue queue;
    private final Set<OrderStatus> advancing;
    private final Set<OrderStatus> cancelling;

    /** The sets hold the statuses from which this station may take an order on, and cancel it. */
    public OrderBoard(
            StationNavigator navigator, OrderQueue queue, Set<OrderStatus> advancing, Set<OrderStatus> cancelling) {
        this.navigator = navigator;
        this.text = navigator.club.text;
        this.queue = queue;
        this.advancing = advancing;
        this.cancelling = cancelling;
        LANES.forEach(status -> getChildren().add(lane(status)));
    }

    @Override
    protected void layoutChildren() {
        boolean wide = getWidth() >= getHeight();
        double share = Math.floor(((wide ? getWidth() : getHeight()) + GAP) / LANES.size());
        for (int lane = 0; lane < LANES.size(); lane++) {
            if (wide) {
                getChildren().get(lane).resizeRelocate(lane * share, 0, share - GAP, getHeight());
            } else {
                getChildren().get(lane).resizeRelocate(0, lane * share, getWidth(), share - GAP);
            }
        }
    }

    private Node lane(OrderStatus status) {
        Label title = label(queue.count(status).map(count -> text.get("lane." + status, count)), "lane-title");
        ListPane<Order> orders = new ListPane<>(text.get("lane.empty." + status), this::card)
                .showing(navigator.club, queue.orders, page -> OrderQueue.having(status, page));
        VBox lane = styled(column(title, orders), "lane");
        if (status == OrderStatus.READY) {
            lane.getChildren().add(undoServing());
        }
        return named("lane-" + status.name().toLowerCase(Locale.ROOT), lane);
    }

    private Node card(Order order) {
        List<Button> buttons = new ArrayList<>();
        if (cancelling.contains(order.status()) || order.refusal() != null) {
            buttons.add(named(
                    "cancel-" + order.number(),
                    TouchLayouts.iconButton(Feather.TRASH_2, text.get("order.cancel"), () -> askToCancel(order))));
        }
        if (advancing.contains(order.status()) && order.refusal() == null) {
            OrderStatus next = switch (order.status()) {
                case OPEN -> OrderStatus.PREPARING;
                case PREPARING -> OrderStatus.READY;
                case READY, SERVED, CANCELLED -> OrderStatus.SERVED;
            };
            Button step = button(text.get("order.step." + next), () -> queue.advance(order, next));
            buttons.add(named(
                    next.name().toLowerCase(Locale.ROOT) + "-" + order.number(), navigator.sending(primary(step))));
        }
        buttons.forEach(button -> button.setMinWidth(Region.USE_PREF_SIZE));
        return OrderCard.of(navigator.club, order, waiting(order), buttons.toArray(Node[]::new));
    }

    /** At the foot of its lane, where it moves no card under a finger. */
    private Node undoServing() {
        Button undo = named(
                "undo-served",
                navigator.sending(button(
                        "",
                        Feather.CORNER_UP_LEFT,
                        () -> Optional.ofNullable(queue.lastServed.get()).ifPresent(queue::undoServing))));
        undo.textProperty().bind(queue.lastServed.map(order -> text.get("order.undoLast", order.number())));
        undo.setMaxWidth(Double.MAX_VALUE);
        return Controls.shownWhile(queue.lastServed.isNotNull(), styled(undo, "option"));
    }

    private Node waiting(Order order) {
        ObservableValue<Long> minutes = queue.now.map(
                now -> Math.max(0, Duration.between(order.placedAt(), now).toMinutes()));
        Label time = label("", "chip", "waiting");
        minutes.when(inScene(time)).subscribe(waited -> {
            boolean late = waited >= LONG_WAIT_MINUTES;
            time.setText(text.get("order.waiting", waited));
            time.setGraphic(late ? new FontIcon(Feather.ALERT_TRIANGLE) : null);
            time.pseudoClassStateChanged(PseudoClass.getPseudoClass("late"), late);
        });
        return time;
    }

    private void askToCancel(Order order) {
        navigator.confirm(
                Feather.TRASH_2,
                text.get("order.cancel.question", order.number()),
                text.get("order.cancel.consequence"),
                text.get("order.cancel"),
                () -> queue.advance(order, OrderStatus.CANCELLED));
    }
}
