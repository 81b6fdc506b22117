package de.lokaltreu.admin.cashbox.prices;

import de.lokaltreu.admin.cashbox.AmountInput;
import de.lokaltreu.admin.cashbox.Cashbox;
import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.PagedList;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Rows;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.cashbox.books.BookRoutes;
import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.cashbox.books.Price;
import de.lokaltreu.api.cashbox.books.PriceDetails;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.desktop.look.Controls;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The fine catalogue, or the drink list. */
public final class PricesView extends StackPane {
    private final Cashbox cash;
    private final Ui ui;
    private final EntryKind kind;

    public PricesView(Cashbox cash, EntryKind kind) {
        this.cash = cash;
        this.kind = kind;
        ui = cash.ui;
        String key = kind == EntryKind.FINE ? "cashFines" : "cashDrinks";
        PagedList<Price> prices = cash.list(cursor -> Page.whole(cash.api.call(BookRoutes.PRICES).items().stream()
                .filter(each -> each.kind() == kind)
                .toList()));
        getChildren()
                .add(cash.page(
                        key,
                        Rows.paged(ui, prices, this::row, ui.empty(key + ".empty", Feather.TAG)),
                        cash.changing(
                                Controls.primary(ui.button("price.add", Feather.PLUS, () -> ask(Optional.empty()))))));
    }

    private Node row(Price price) {
        return Layouts.row(
                Layouts.grown(Controls.text(price.name(), "caption")),
                cash.amount(price.cents()),
                cash.changing(Layouts.row(
                        ui.quiet("price.change", Feather.EDIT_2, () -> ask(Optional.of(price))),
                        ui.quiet(
                                "price.delete",
                                Feather.TRASH_2,
                                () -> cash.visit
                                        .ask("price.delete", price.name())
                                        .destructive()
                                        .send(
                                                () -> Change.of(
                                                        () -> cash.api.callOn(BookRoutes.DELETE_PRICE, price.id())),
                                                gone -> cash.refresh())))));
    }

    private void ask(Optional<Price> known) {
        StringProperty name = new SimpleStringProperty(known.map(Price::name).orElse(""));
        AmountInput amount = new AmountInput();
        known.ifPresent(price -> amount.fill(ui, price.cents()));
        cash.visit
                .ask(known.isPresent() ? "price.change" : "price.add")
                .with(ui.textField("price.name", name, 100), amount.field(ui))
                .send(
                        () -> {
                            PriceDetails details =
                                    new PriceDetails(kind, name.get().strip(), amount.cents());
                            return amount.check(
                                    Change.of(() -> known.isPresent()
                                                    ? cash.api.callOn(
                                                            BookRoutes.CHANGE_PRICE,
                                                            known.get().id(),
                                                            details)
                                                    : cash.api.call(BookRoutes.ADD_PRICE, details))
                                            .unless(details.name().isEmpty(), "cash.name.missing"),
                                    0);
                        },
                        saved -> cash.refresh());
    }
}
