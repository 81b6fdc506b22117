package de.lokaltreu.admin.backup;

import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.state.OwnCopies;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.backup.BackupStatus;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** What the overview says about the backup. */
public final class BackupNotes {
    private final ScreenContext context;
    private final ObservableValue<BackupStatus> status;

    public BackupNotes(ScreenContext context) {
        this.context = context;
        status = BackupModel.watch(context.shop(), context.scope()).value();
    }

    /** That no backup is being made. */
    public List<NoticeBox> warnings() {
        return List.of(
                note(BackupConcern.FAILING),
                note(BackupConcern.NONE_YET),
                copyNote(
                        "attention.copies.failing",
                        copies -> copies.saving.error().isNotEmpty()));
    }

    /** That the backups might be of no use when they are needed. */
    public List<NoticeBox> reminders() {
        return List.of(
                note(BackupConcern.NO_SECOND_PLACE),
                note(BackupConcern.NO_SHEET),
                note(BackupConcern.SAME_DISK),
                copyNote("attention.copies.sheet", copies -> copies.state.map(state -> !state.sheetPrinted())));
    }

    public Node lastGood() {
        return context.footnote(
                "overview-backup",
                Feather.HARD_DRIVE,
                status.map(BackupStatus::lastGood)
                        .map(good -> context.ui()
                                .text("overview.backup", context.times().spoken(good.at()))),
                BackupView.OPEN);
    }

    private NoticeBox copyNote(String key, Function<OwnCopies, ObservableValue<Boolean>> due) {
        BooleanProperty shown = new SimpleBooleanProperty();
        // The copies outlive this screen, and must not keep it.
        context.shop()
                .copies()
                .map(due)
                .ifPresent(value -> context.scope()
                        .onClose(value.subscribe(now -> shown.set(Boolean.TRUE.equals(now)))::unsubscribe));
        return context.ui().noteWhile(shown, NoticeLevel.WARNING, key, context.link(key + ".open", BackupView.OPEN));
    }

    private NoticeBox note(BackupConcern concern) {
        String key = Ui.keyOf("attention.backup", concern);
        return context.ui()
                .noteWhile(
                        status.map(concern::appliesTo),
                        NoticeLevel.WARNING,
                        key,
                        context.link(key + ".open", BackupView.OPEN));
    }
}
