package de.lokaltreu.admin.club.orders;

import de.lokaltreu.admin.club.common.EuroAmounts;
import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.widgets.DetailsPane;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.RowList;
import de.lokaltreu.admin.widgets.SegmentedButtons;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.catalog.ApiCatalog;
import de.lokaltreu.api.club.orders.Order;
import de.lokaltreu.api.club.orders.OrderStatus;
import de.lokaltreu.api.club.orders.PaymentWish;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.desktop.look.Controls;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The orders, each with the button for its next step. */
public final class OrdersView extends StackPane {
    private final ScreenContext context;
    private final Ui ui;
    private final OrdersModel model;

    public OrdersView(ScreenContext context) {
        this.context = context;
        ui = context.ui();
        model = new OrdersModel(context.shop(), context.scope());
        Region list = RowList.paged(ui, model.orders, "more", this::row, ui.empty("orders.empty", Feather.COFFEE));
        Node which = new SegmentedButtons<>(
                ui, "orders", List.of(OrdersModel.Which.values()), model.which, model.which::set);
        getChildren()
                .add(Layouts.page(
                        ui, "orders", Layouts.column(ui.errorOf(model.submission), Layouts.grown(list)), which));
    }

    private Node row(Order order) {
        String tone = switch (order.status()) {
            case OPEN -> "tone-warning";
            case PREPARING -> "tone-used";
            case READY -> "tone-success";
            case SERVED, CANCELLED -> "tone-plain";
        };
        Optional<ErrorCode> refusal = Optional.ofNullable(order.refusal()).flatMap(ApiCatalog::errorCode);
        String items = order.items().stream().map(this::line).collect(Collectors.joining("\n"));
        HBox row = Layouts.row(
                Controls.text(String.valueOf(order.number()), "number"),
                Layouts.entry(
                        refusal.map(why -> ui.text(
                                                        "order.doNotServe",
                                                        ui.messages().sentence(why)) + "\n")
                                        .orElse("")
                                + items,
                        facts(order)),
                Layouts.pill(ui.textOf("order.status", order.status()), refusal.isPresent() ? "tone-danger" : tone));
        OrdersModel.nextStep(order)
                .ifPresent(next -> row.getChildren()
                        .addAll(
                                ui.quiet("order.cancel", Feather.X, () -> askToCancel(order)),
                                Controls.styled(
                                        ui.button(
                                                Ui.keyOf("order.step", next),
                                                () -> model.advance(order, next, ui.textOf("order.step", next))),
                                        "step")));
        if (order.status() == OrderStatus.SERVED
                && order.changedAt()
                        .plus(Order.UNDO_WINDOW)
                        .isAfter(context.shop().clock().instant())) {
            row.getChildren()
                    .add(ui.quiet(
                            "order.undo",
                            Feather.CORNER_UP_LEFT,
                            () -> model.undoServing(order, ui.text("order.undo"))));
        }
        return Controls.named("order-" + order.number(), Controls.styled(row, "compact"));
    }

    private String line(Order.Line line) {
        String what = ui.text("order.line", line.quantity(), line.name());
        return line.minAge() == null ? what : ui.text("order.line.age", what, line.minAge());
    }

    private String facts(Order order) {
        Person guest = order.guest();
        PaymentWish payment = order.payment();
        return DetailsPane.line(
                order.table() == null ? ui.text("order.pickUp") : ui.text("order.table", order.table()),
                guest == null ? null : guest.displayName(),
                order.perk()
                        ? ui.text("order.perk")
                        : EuroAmounts.shown(order.totalCents(), ui.messages().locale()),
                payment == null ? null : ui.textOf("payment", payment),
                context.times().spoken(order.placedAt()),
                order.takenBy() == null ? null : ui.text("order.takenBy", order.takenBy()));
    }

    private void askToCancel(Order order) {
        context.ask("order.cancel", String.valueOf(order.number()))
                .destructive()
                .send(() -> model.step(order, OrderStatus.CANCELLED), done -> model.orders.read.reload());
    }
}
