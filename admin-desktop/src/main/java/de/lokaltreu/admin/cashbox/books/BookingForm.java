package de.lokaltreu.admin.cashbox.books;

import de.lokaltreu.admin.cashbox.common.AmountInput;
import de.lokaltreu.admin.cashbox.common.CashboxContext;
import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.cashbox.books.Place;
import de.lokaltreu.api.cashbox.players.Player;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The inputs that the dialogs for booking share. */
final class BookingForm {
    final AmountInput amount = new AmountInput();
    final StringProperty reason = new SimpleStringProperty("");
    final ObjectProperty<Place> place = new SimpleObjectProperty<>(Place.TIN);
    final ObjectProperty<@Nullable LocalDate> day = new SimpleObjectProperty<>();
    private final CashboxContext cash;
    private final Ui ui;

    BookingForm(CashboxContext cash) {
        this.cash = cash;
        ui = cash.ui;
        day.set(cash.context.shop().today());
    }

    VBox dayField() {
        return ui.field("cash.day", Inputs.day(ui, day));
    }

    VBox reasonField(String key) {
        return ui.textField(key, reason, 200);
    }

    VBox placeField(String key) {
        return ui.field(key, Inputs.choice(List.of(Place.values()), place, each -> ui.textOf("cash.place", each)));
    }

    Node amountAndDay() {
        return Layouts.columns(amount.field(ui), dayField());
    }

    VBox playerField(String key, ObjectProperty<Optional<Player>> chosen) {
        return ui.field(
                key,
                Inputs.optional(CashboxContext.items(cash.players()), chosen, ui.text("cash.choose"), Player::label));
    }
}
