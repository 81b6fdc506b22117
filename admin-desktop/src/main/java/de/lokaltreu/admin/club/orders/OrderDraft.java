package de.lokaltreu.admin.club.orders;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.InputValues;
import de.lokaltreu.api.club.orders.NewOrder;
import de.lokaltreu.api.club.orders.PaymentWish;
import de.lokaltreu.api.club.orders.Product;
import de.lokaltreu.desktop.client.Sender;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;

/** An order that an admin takes as a waiter would. */
final class OrderDraft {
    private static final int MAX_QUANTITY = 50;

    final StringProperty table = new SimpleStringProperty("");
    final ObjectProperty<Optional<PaymentWish>> payment = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty pass = new SimpleStringProperty("");
    final BooleanProperty ageConfirmed = new SimpleBooleanProperty();
    final ObservableMap<UUID, Integer> quantities = FXCollections.observableMap(new LinkedHashMap<>());
    final ObjectProperty<List<Product>> menu = new SimpleObjectProperty<>(List.of());
    /** The highest limit among what is chosen, or 0. */
    final ObservableValue<Integer> neededAge = Bindings.createObjectBinding(
            () -> chosen().map(product -> requireNonNullElse(product.minAge(), 0))
                    .reduce(0, Math::max),
            quantities,
            menu);

    final ObservableValue<Boolean> needsId =
            Bindings.createBooleanBinding(() -> chosen().anyMatch(Product::requiresAgeVerification), quantities, menu);

    final ObservableValue<Long> totalCents = Bindings.createObjectBinding(
            () -> chosen().mapToLong(product -> (long) product.priceCents() * quantity(product))
                    .sum(),
            quantities,
            menu);

    OrderDraft() {
        // Having seen that somebody is 16 says nothing about 18.
        neededAge.subscribe((before, now) -> {
            if (now > before) {
                ageConfirmed.set(false);
            }
        });
        needsId.subscribe((before, now) -> ageConfirmed.set(ageConfirmed.get() && !now));
    }

    int quantity(Product product) {
        return quantities.getOrDefault(product.id(), 0);
    }

    void add(Product product, int change) {
        int quantity = Math.min(MAX_QUANTITY, quantity(product) + change);
        if (quantity > 0) {
            quantities.put(product.id(), quantity);
        } else {
            quantities.remove(product.id());
        }
    }

    /** A pass counts for a minute, so it is used for one attempt. {@code place} blocks. */
    <T> Change<T> placing(BiFunction<Sender, NewOrder, T> place) {
        List<NewOrder.Item> items = chosen().map(product -> new NewOrder.Item(product.id(), quantity(product)))
                .toList();
        String scanned = InputValues.orNull(pass);
        pass.set("");
        int age = neededAge.getValue();
        boolean restricted = age > 0 || needsId.getValue();
        boolean vouched = scanned == null && restricted && ageConfirmed.get();
        NewOrder order = new NewOrder(
                items, InputValues.orNull(table), payment.get().orElse(null), scanned, vouched ? age : null, true);
        return Change.of(sender -> place.apply(sender, order))
                .unless(items.isEmpty(), "waiter.nothing")
                .unless(items.size() > NewOrder.MAX_ITEMS, "waiter.tooMany")
                .unless(restricted && scanned == null && !vouched, "waiter.age.missing");
    }

    void clear() {
        quantities.clear();
        table.set("");
        payment.set(Optional.empty());
        ageConfirmed.set(false);
    }

    private Stream<Product> chosen() {
        return menu.get().stream().filter(product -> quantities.containsKey(product.id()));
    }
}
