package de.lokaltreu.admin.alerts;

import de.lokaltreu.admin.mail.MailView;
import de.lokaltreu.admin.plan.PlanBanner;
import de.lokaltreu.admin.privacy.ImprintView;
import de.lokaltreu.admin.shell.Visit;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.alerts.Attention;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.Notice;
import de.lokaltreu.desktop.look.Tone;
import java.util.List;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The notes on top of the overview, each with the button that settles it. */
public final class AttentionNotes extends VBox {
    public AttentionNotes(Visit visit) {
        super(6);
        Ui ui = visit.ui();
        AttentionModel model = new AttentionModel(visit.shop(), visit.scope());
        Button checkDate = ui.quiet(
                "attention.clock.check",
                Feather.CLOCK,
                () -> model.readServerTime(now -> ui.confirm(
                        "attention.clock",
                        false,
                        model::confirmClock,
                        visit.times().exact(now))));
        List<Notice> notes = List.of(
                PlanBanner.of(visit),
                note(ui, "attention.clock", Tone.WARNING, model.attention.map(Attention::cleanUpHeld), checkDate),
                note(
                        ui,
                        "attention.mail",
                        Tone.INFO,
                        model.attention.map(now -> !now.alertsMailed()),
                        visit.link("attention.mail.open", MailView.OPEN)),
                note(
                        ui,
                        "attention.imprint",
                        Tone.INFO,
                        model.imprint.value().map(details -> !details.sufficeForImprint()),
                        visit.link("attention.imprint.open", ImprintView.OPEN)),
                ui.errorOf(model.submission));
        getChildren().addAll(notes);
        Observable[] shown = notes.stream().map(Node::visibleProperty).toArray(Observable[]::new);
        Controls.shownWhile(Bindings.createBooleanBinding(() -> notes.stream().anyMatch(Node::isVisible), shown), this);
    }

    private static Notice note(Ui ui, String key, Tone tone, ObservableValue<Boolean> due, Button answer) {
        Notice note = ui.note(tone, "", answer);
        note.textProperty().bind(due.map(now -> now ? ui.text(key) : "").orElse(""));
        return note;
    }
}
