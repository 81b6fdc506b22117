package de.lokaltreu.admin.club.orders;

import de.lokaltreu.admin.club.common.ClubQueries;
import de.lokaltreu.admin.club.common.EuroAmounts;
import de.lokaltreu.admin.club.products.ProductsView;
import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.state.RemoteValue;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.admin.widgets.DetailsPane;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.RemoteView;
import de.lokaltreu.admin.widgets.RowList;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.club.orders.OrderRoutes;
import de.lokaltreu.api.club.orders.PaymentWish;
import de.lokaltreu.api.club.orders.Product;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import de.lokaltreu.desktop.look.TapGuard;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** Takes an order for a table. */
public final class WaiterView extends StackPane {
    private final Ui ui;
    private final OrderDraft draft = new OrderDraft();

    public WaiterView(ScreenContext context) {
        ui = context.ui();
        RemoteValue<Page<Product>> products = ClubQueries.products(context.shop(), context.scope());
        RowList<Product> rows =
                Controls.styled(new RowList<>(this::row, ui.empty("products.empty", Feather.COFFEE)), "close");
        products.onValue(page -> {
            draft.menu.set(page.items());
            rows.show(page.items());
        });
        context.unsaved().bind(Bindings.isNotEmpty(draft.quantities));
        getChildren()
                .add(Layouts.page(
                        ui,
                        "waiter",
                        DetailsPane.beside(
                                DetailsPane.sheet(new RemoteView(ui, products, rows)),
                                DetailsPane.sheet(form(context)),
                                42)));
    }

    private Node row(Product product) {
        Label quantity = Controls.text("", "quantity");
        quantity.textProperty()
                .bind(Bindings.createStringBinding(() -> String.valueOf(draft.quantity(product)), draft.quantities));
        Button less = step("waiter.less", Feather.MINUS, product, -1);
        less.disableProperty().bind(quantity.textProperty().isEqualTo("0"));
        Button more = step("waiter.more", Feather.PLUS, product, 1);
        more.setDisable(!product.available());
        String facts = product.available() ? ProductsView.facts(ui, product) : ui.text("product.soldOut");
        return Controls.styled(Layouts.row(Layouts.entry(product.name(), facts), less, quantity, more), "compact");
    }

    private Button step(String key, Ikon icon, Product product, int change) {
        Button button = ui.button(key, icon, () -> draft.add(product, change));
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.setText(ui.text(key, product.name()));
        return TapGuard.repeatable(button);
    }

    private Region form(ScreenContext context) {
        ApiClient api = context.shop().api();
        Submission submission = new Submission(context.scope());
        NoticeBox placed = Controls.named("waiter-placed", new NoticeBox(NoticeLevel.SUCCESS, ""));
        draft.quantities.subscribe(() -> placed.textProperty().set(""));
        Label total = Controls.text("", "figure");
        total.textProperty()
                .bind(draft.totalCents.map(
                        cents -> EuroAmounts.shown(cents, ui.messages().locale())));
        CheckBox vouch = ui.tick("waiter.age", draft.ageConfirmed);
        vouch.setWrapText(true);
        vouch.setMinHeight(USE_PREF_SIZE);
        vouch.textProperty()
                .bind(draft.neededAge.map(age -> age > 0 ? ui.text("waiter.age", age) : ui.text("waiter.id")));
        Button place = ui.submit(
                "waiter.place",
                submission,
                () -> submission.send(
                        draft.placing((sender, order) -> sender.send(api, OrderRoutes.PLACE, order))
                                .called(ui.text("waiter.place"), total.getText()),
                        order -> {
                            draft.clear();
                            placed.textProperty().set(ui.text("waiter.placed", String.valueOf(order.number())));
                        }));
        return new VBox(
                12,
                Layouts.row(Layouts.grown(total), place),
                placed,
                ui.errorOf(submission),
                Layouts.columns(
                        ui.textField("waiter.table", draft.table, 20),
                        ui.filter("waiter.payment", "payment", List.of(PaymentWish.values()), draft.payment)),
                Controls.shownWhile(draft.needsId.flatMap(id -> draft.neededAge.map(age -> id || age > 0)), vouch),
                ui.textField("waiter.pass", draft.pass, 500));
    }
}
