package de.lokaltreu.admin.backup;

import static java.util.Objects.requireNonNull;

import de.lokaltreu.admin.state.TimeFormatter;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.RemoteView;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.backup.BackupStatus;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The backup's folder and its last run. The page and the wizard both show it. */
public final class BackupPanel extends StackPane {
    private final Ui ui;
    private final BackupModel model;

    public BackupPanel(Ui ui, BackupModel model, TimeFormatter times) {
        this.ui = ui;
        this.model = model;
        VBox own = Layouts.column(
                new NoticeBox(NoticeLevel.INFO, model.isOnThisPc() ? "" : ui.text("backup.elsewhere")),
                ui.errorOf(model.submission),
                Controls.styled(Layouts.sheet(folder(), lastRun(times)), "snug"));
        Node hosted = Controls.styled(Layouts.sheet(Layouts.setting(ui, "backup.hosted")), "snug");
        VBox body = new VBox(
                Controls.shownWhile(model.when(status -> !BackupConcern.isHosted(status)), own),
                Controls.shownWhile(model.when(BackupConcern::isHosted), hosted));
        getChildren().add(new RemoteView(ui, model.status, body));
    }

    private Node folder() {
        Button choose = ui.button(
                "backup.choose", Feather.FOLDER, () -> ui.files().folder().get().ifPresent(model::choose));
        model.status.onValue(status -> Ui.emphasise(choose, status.folder() == null));
        Label where = describe(
                "backup-folder",
                status -> status.folder() == null
                        ? ui.text("backup.folder.none")
                        : ui.text(
                                status.setByOperator() ? "backup.folder.fixed" : "backup.folder.chosen",
                                status.folder()));
        return new VBox(
                6,
                Layouts.setting(ui.text("backup.folder"), where, offered(choose, status -> !status.setByOperator())),
                warning(BackupConcern.SAME_DISK, NoticeLevel.WARNING, status -> ui.text("backup.sameDisk")));
    }

    private Node lastRun(TimeFormatter times) {
        Button now = ui.button("backup.now", Feather.SAVE, model::backUpNow);
        now.disableProperty().bind(model.when(status -> status.progress() != null));
        ProgressBar progress = new ProgressBar();
        progress.progressProperty()
                .bind(model.status
                        .value()
                        .map(BackupStatus::progress)
                        .map(percent -> percent / 100.0)
                        .orElse(0.0));
        progress.setAccessibleText(ui.text("backup.running"));
        Label last = describe("backup-last", status -> {
            BackupStatus.GoodBackup good = status.lastGood();
            if (status.progress() != null) {
                return ui.text("backup.running");
            }
            return good == null
                    ? ui.text("backup.last.none")
                    : ui.text("backup.last.good", times.spoken(good.at()), Math.max(0.1, good.bytes() / 1e6));
        });
        return new VBox(
                6,
                Layouts.setting(
                        ui.text("backup.last"),
                        last,
                        Controls.shownWhile(now.disableProperty(), progress),
                        offered(now, status -> true)),
                warning(
                        BackupConcern.FAILING,
                        NoticeLevel.DANGER,
                        status -> ui.textOf("backup.failure", requireNonNull(status.failure()))));
    }

    private Label describe(String id, Function<BackupStatus, String> words) {
        Label label = Controls.named(id, Controls.text("", "muted"));
        label.textProperty().bind(model.status.value().map(words));
        return label;
    }

    private Node warning(BackupConcern concern, NoticeLevel tone, Function<BackupStatus, String> words) {
        NoticeBox notice = new NoticeBox(tone, "");
        model.status.onValue(status -> notice.textProperty().set(concern.appliesTo(status) ? words.apply(status) : ""));
        return notice;
    }

    private Node offered(Button button, Predicate<BackupStatus> possible) {
        return Controls.shownWhile(model.when(status -> model.isOnThisPc() && possible.test(status)), button);
    }
}
