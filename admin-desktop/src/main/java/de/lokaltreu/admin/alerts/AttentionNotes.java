package de.lokaltreu.admin.alerts;

import de.lokaltreu.admin.backup.BackupNotes;
import de.lokaltreu.admin.mail.MailView;
import de.lokaltreu.admin.plan.PlanBanner;
import de.lokaltreu.admin.privacy.ImprintView;
import de.lokaltreu.admin.reach.ReachNotes;
import de.lokaltreu.admin.shell.Visit;
import de.lokaltreu.admin.widgets.FoldedNotes;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.alerts.Attention;
import de.lokaltreu.desktop.look.Notice;
import de.lokaltreu.desktop.look.Tone;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The notes on top of the overview, the most urgent first, each with the button that settles it. */
public final class AttentionNotes {
    private AttentionNotes() {}

    /** Puts the notes above what an overview holds, and the standing facts beneath. */
    public static void surround(Visit visit, VBox body) {
        ReachNotes reach = new ReachNotes(visit);
        BackupNotes backup = new BackupNotes(visit);
        body.getChildren().add(0, of(visit, reach, backup));
        body.getChildren().add(new FlowPane(reach.standing(), backup.lastGood()));
    }

    public static Node of(Visit visit, ReachNotes reach, BackupNotes backup) {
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
        List<Notice> notes = new ArrayList<>(List.of(ui.errorOf(model.submission)));
        notes.addAll(reach.warnings());
        notes.addAll(backup.warnings());
        notes.add(
                ui.noteWhile(model.attention.map(Attention::cleanUpHeld), Tone.WARNING, "attention.clock", checkDate));
        notes.add(PlanBanner.of(visit));
        notes.addAll(backup.reminders());
        notes.add(ui.noteWhile(
                model.attention.map(now -> !now.alertsMailed()),
                Tone.INFO,
                "attention.mail",
                visit.link("attention.mail.open", MailView.OPEN)));
        notes.add(ui.noteWhile(
                model.imprint.value().map(details -> !details.sufficeForImprint()),
                Tone.INFO,
                "attention.imprint",
                visit.link("attention.imprint.open", ImprintView.OPEN)));
        return new FoldedNotes(ui, notes);
    }
}
