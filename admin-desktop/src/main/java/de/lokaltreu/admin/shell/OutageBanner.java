package de.lokaltreu.admin.shell;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.admin.state.ShopContext;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.desktop.client.Unreachable;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;

/** Says that the server is away for as long as it is. */
public final class OutageBanner extends VBox {
    /** {@code startServer} is present where the server is this PC's own. */
    public OutageBanner(ShopContext shop, Ui ui, Submission starting, Optional<Runnable> startServer) {
        NoticeBox notice = new NoticeBox(NoticeLevel.WARNING, "");
        String away = ui.text(startServer.isPresent() ? "away.local" : "away.remote");
        notice.textProperty()
                .bind(shop.outage()
                        .map(cause -> cause instanceof Unreachable
                                ? away
                                : UserFacingException.sentence(cause, ui.messages()))
                        .orElse(""));
        startServer.ifPresent(start -> {
            Button button = ui.submit("shop.start", starting, start);
            button.setDefaultButton(false);
            ObservableValue<Boolean> down =
                    shop.outage().map(Unreachable.class::isInstance).orElse(false);
            notice.getChildren().add(Controls.shownWhile(down, button));
        });
        getChildren().addAll(notice, ui.errorOf(starting));
        setId("trouble");
        getStyleClass().add("banner");
        Controls.shownWhile(shop.outage().isNotNull(), this);
    }
}
