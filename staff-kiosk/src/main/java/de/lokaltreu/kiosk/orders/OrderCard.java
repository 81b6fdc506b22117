package de.lokaltreu.kiosk.orders;

import static de.lokaltreu.desktop.look.Controls.named;
import static de.lokaltreu.desktop.look.Controls.styled;
import static de.lokaltreu.kiosk.touch.TouchLayouts.column;
import static de.lokaltreu.kiosk.touch.TouchLayouts.growing;
import static de.lokaltreu.kiosk.touch.TouchLayouts.label;
import static de.lokaltreu.kiosk.touch.TouchLayouts.row;

import de.lokaltreu.api.catalog.ApiCatalog;
import de.lokaltreu.api.club.orders.Order;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeLevel;
import de.lokaltreu.desktop.text.MessageBundle;
import de.lokaltreu.kiosk.club.ClubContext;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** One order, with the id {@code order-NUMBER}. It is kept low, so that a lane shows several. */
public final class OrderCard {
    private OrderCard() {}

    /** The {@code buttons} stand beside the number, and {@code time} in the bottom corner. */
    public static VBox of(ClubContext club, Order order, Node time, Node... buttons) {
        MessageBundle text = club.text;
        String table = order.table();
        String where = table == null || table.isBlank() ? text.get("order.pickUp") : text.get("order.table", table);
        HBox head = row(growing(styled(
                column(label(Integer.toString(order.number()), "number"), Controls.text(where, "strong", "place")),
                "words")));
        head.getChildren().addAll(buttons);
        VBox card = column(head);
        Optional.ofNullable(order.refusal())
                .flatMap(ApiCatalog::errorCode)
                .ifPresent(code -> card.getChildren()
                        .add(Controls.text(text.get("order.doNotServe", text.sentence(code)), "strong", "hindered")));
        for (Order.Line line : order.items()) {
            HBox item = row(label(line.quantity() + "×", "strong"), growing(Controls.text(line.name())));
            if (line.minAge() != null) {
                item.getChildren().add(ageLimit(text, line.minAge()));
            }
            card.getChildren().add(item);
        }
        card.getChildren().add(row(growing(Controls.text(facts(club, order), "small")), time));
        return named("order-" + order.number(), styled(card, "card", "order"));
    }

    public static Label ageLimit(MessageBundle text, int age) {
        return label(text.get("order.minAge", age), "chip", NoticeLevel.WARNING.styleClass());
    }

    private static String facts(ClubContext club, Order order) {
        MessageBundle text = club.text;
        return Stream.of(
                        order.perk() ? text.get("order.perk") : club.euros(order.totalCents()),
                        order.payment() == null ? null : text.get("order.payment." + order.payment()),
                        order.guest() == null ? null : order.guest().displayName(),
                        order.takenBy() == null || order.takenByCaller()
                                ? null
                                : text.get("order.takenBy", order.takenBy()))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" · "));
    }
}
