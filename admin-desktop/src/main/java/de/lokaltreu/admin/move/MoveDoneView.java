package de.lokaltreu.admin.move;

import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** What the owner has to know and do now that her shop has moved. */
public final class MoveDoneView extends StackPane {

    /** {@code pointerUntil} is present where the shop has left this PC. */
    public MoveDoneView(
            Ui ui, String host, boolean onThisPc, Optional<String> pointerUntil, boolean hasSign, Runnable next) {
        Button goOn = Controls.named(
                "move-done-next",
                Controls.primary(ui.button(hasSign ? "move.done.sign" : "next", Feather.ARROW_RIGHT, next)));
        getChildren()
                .add(Layouts.wideForm(
                        onThisPc ? ui.text("move.done.here") : ui.text("move.done", host),
                        new NoticeBox(NoticeLevel.SUCCESS, ui.text("move.done.equal")),
                        Layouts.shownIf(
                                hasSign,
                                Layouts.column(
                                        Layouts.setting(ui, "move.done.newSign"),
                                        Layouts.setting(ui, "move.done.devices"),
                                        Layouts.setting(
                                                ui.text("move.done.cards"),
                                                Controls.text(
                                                        pointerUntil
                                                                .map(day -> ui.text("move.done.cards.pc", day))
                                                                .orElseGet(() -> ui.text("move.done.cards.service")),
                                                        "muted")))),
                        Layouts.shownIf(!onThisPc, Layouts.setting(ui, "move.done.copies")),
                        Layouts.row(Layouts.gap(), goOn)));
    }
}
