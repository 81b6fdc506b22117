package de.lokaltreu.kiosk.door;

import static de.lokaltreu.desktop.look.Controls.named;
import static de.lokaltreu.desktop.look.Controls.styled;
import static de.lokaltreu.kiosk.touch.TouchLayouts.column;
import static de.lokaltreu.kiosk.touch.TouchLayouts.evenly;
import static de.lokaltreu.kiosk.touch.TouchLayouts.label;

import de.lokaltreu.api.club.door.DoorState;
import de.lokaltreu.desktop.look.TapGuard;
import de.lokaltreu.desktop.text.MessageBundle;
import de.lokaltreu.kiosk.club.ClubContext;
import de.lokaltreu.kiosk.touch.TouchLayouts;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** How many are inside, and the two buttons for people without an account. */
final class HeadCountView {
    private HeadCountView() {}

    static Node of(ClubContext club, DoorStationModel door) {
        MessageBundle text = club.text;
        ObservableValue<@Nullable DoorState> state = door.state.value();
        Label count = named(
                "head-count",
                label(state.map(now -> text.get("count.number", now.inside())).orElse("…"), "huge"));
        Label of = named(
                "capacity",
                label(
                        club.worksOffline()
                                .flatMap(offline -> state.map(
                                        now -> offline && !isFull(now) ? text.get("count.offline") : room(text, now))),
                        "muted"));
        Button out = named(
                "walk-out", TouchLayouts.iconButton(Feather.MINUS, text.get("count.out"), () -> door.countWalkIn(-1)));
        Button in = named(
                "walk-in", TouchLayouts.iconButton(Feather.PLUS, text.get("count.in"), () -> door.countWalkIn(1)));
        // Without the server, those who leave may have come in by another door.
        out.disableProperty()
                .bind(club.worksOffline()
                        .flatMap(offline -> state.map(now -> !offline && now.walkIns() == 0))
                        .orElse(true));
        VBox card = column(
                count,
                of,
                named("walk-ins", label(state.map(now -> text.get("count.walkIns", now.walkIns())), "small")),
                evenly(TapGuard.repeatable(out), TapGuard.repeatable(in)));
        state.subscribe(
                now -> card.pseudoClassStateChanged(PseudoClass.getPseudoClass("full"), now != null && isFull(now)));
        return styled(card, "card", "centred", "head-count");
    }

    private static String room(MessageBundle text, DoorState state) {
        if (state.capacity() == null) {
            return text.get("count.inside");
        }
        return text.get(isFull(state) ? "count.full" : "count.of", state.capacity());
    }

    private static boolean isFull(DoorState state) {
        return state.capacity() != null && state.inside() >= state.capacity();
    }
}
