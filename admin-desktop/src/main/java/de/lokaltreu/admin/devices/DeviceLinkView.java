package de.lokaltreu.admin.devices;

import de.lokaltreu.admin.widgets.CopyButton;
import de.lokaltreu.admin.widgets.Focus;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import de.lokaltreu.desktop.look.StatusPanel;
import de.lokaltreu.desktop.qr.QrView;
import java.net.URI;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The link as QR code and as text, until it is used or runs out. */
final class DeviceLinkView extends StackPane {
    DeviceLinkView(Ui ui, DeviceLinkModel pairing, Runnable again, Runnable close) {
        getStyleClass().add("sheet");
        pairing.state.subscribe(state -> {
            Node content = switch (state) {
                case WAITING -> waiting(ui, pairing, close);
                case PAIRED ->
                    new StatusPanel(
                            NoticeLevel.SUCCESS,
                            Feather.CHECK,
                            ui.text("pairing.paired", pairing.name),
                            ui.text(
                                    pairing.station == Station.COUNTER
                                            ? "pairing.paired.text"
                                            : "pairing.paired.station"),
                            Controls.primary(ui.button("pairing.done", close)));
                case EXPIRED ->
                    new StatusPanel(
                            NoticeLevel.WARNING,
                            Feather.CLOCK,
                            ui.text("pairing.expired"),
                            ui.text("pairing.expired.text"),
                            Controls.primary(ui.button("pairing.again", again)),
                            ui.button("pairing.close", close));
            };
            getChildren().setAll(content);
            Focus.first(this);
        });
    }

    /** A browser signs requests only over HTTPS, and does not trust the certificate that the shop has made itself. */
    private static boolean worksInBrowser(String link) {
        return link.startsWith("https://") && URI.create(link).getRawFragment() == null;
    }

    private static Node waiting(Ui ui, DeviceLinkModel pairing, Runnable close) {
        Label link = Controls.named("pairing-link", Controls.text(pairing.link, "pairing-link"));
        Button copy = CopyButton.of(ui, pairing.link);
        NoticeBox countdown = Controls.named("pairing-countdown", new NoticeBox(NoticeLevel.INFO, ""));
        countdown.textProperty().bind(pairing.remaining.map(time -> ui.text("pairing.countdown", time)));

        VBox words = Layouts.column(
                Controls.text(ui.text("pairing.title", pairing.name), "headline"),
                ui.label("pairing.steps", "instructions"),
                Layouts.shownIf(
                        pairing.station == Station.COUNTER,
                        ui.label(
                                worksInBrowser(pairing.link) ? "pairing.tablet" : "pairing.tablet.needsHttps",
                                "muted")),
                Layouts.row(Layouts.grown(link), copy),
                countdown,
                ui.quiet("pairing.close", Feather.ARROW_LEFT, close));
        words.setAlignment(Pos.CENTER_LEFT);
        return new HBox(32, Controls.named("pairing-qr", new QrView(pairing.link)), Layouts.grown(words));
    }
}
