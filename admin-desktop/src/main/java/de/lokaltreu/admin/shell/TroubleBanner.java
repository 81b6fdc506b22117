package de.lokaltreu.admin.shell;

import de.lokaltreu.admin.state.Explained;
import de.lokaltreu.admin.state.Shop;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.desktop.client.Unreachable;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.Notice;
import de.lokaltreu.desktop.look.Tone;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;

/** Says that the server is away for as long as it is. */
public final class TroubleBanner extends VBox {
    /** {@code startServer} is present where the server is this PC's own. */
    public TroubleBanner(Shop shop, Ui ui, Submission starting, Optional<Runnable> startServer) {
        Notice notice = new Notice(Tone.WARNING, "");
        String away = ui.text(startServer.isPresent() ? "away.local" : "away.remote");
        notice.textProperty()
                .bind(shop.trouble()
                        .map(cause -> cause instanceof Unreachable ? away : Explained.sentence(cause, ui.messages()))
                        .orElse(""));
        startServer.ifPresent(start -> {
            Button button = ui.submit("shop.start", starting, start);
            button.setDefaultButton(false);
            ObservableValue<Boolean> down =
                    shop.trouble().map(Unreachable.class::isInstance).orElse(false);
            notice.getChildren().add(Controls.shownWhile(down, button));
        });
        getChildren().addAll(notice, ui.errorOf(starting));
        setId("trouble");
        getStyleClass().add("banner");
        Controls.shownWhile(shop.trouble().isNotNull(), this);
    }
}
