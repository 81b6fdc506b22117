package de.lokaltreu.admin.restore;

import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.accounts.Registration;
import de.lokaltreu.desktop.look.Controls;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Asks for a backup and its passphrase, and shows how far the restore has come. */
public final class RestoreView extends StackPane {
    private static final int LONGEST_PATH = 4096;

    public RestoreView(Ui ui, RestoreModel model, Supplier<Optional<Path>> chooseFile, Runnable back) {
        Button submit = ui.submit(
                "restore.submit",
                model.submission,
                () -> model.submit(goAhead -> ui.confirm("restore.replace", true, goAhead, model.dataFolder())));
        VBox form = Layouts.column(
                fileChoice(ui, model, chooseFile),
                ui.textField("restore.passphrase", model.passphrase, Registration.MAX_PASSWORD),
                ui.errorOf(model.submission),
                Layouts.row(ui.quiet("back", Feather.ARROW_LEFT, back), Layouts.gap(), submit));
        form.disableProperty().bind(model.submission.busy());
        getChildren()
                .add(Layouts.centredForm(ui, "restore", ui.label("restore.lead", "muted"), form, progress(ui, model)));
    }

    private static Node fileChoice(Ui ui, RestoreModel model, Supplier<Optional<Path>> chooseFile) {
        Button choose = ui.button(
                "restore.choose",
                Feather.FOLDER,
                () -> chooseFile.get().map(Path::toString).ifPresent(model.file::set));
        return Controls.styled(
                Layouts.row(Layouts.grown(ui.textField("restore.file", model.file, LONGEST_PATH)), choose),
                "file-choice");
    }

    private static Node progress(Ui ui, RestoreModel model) {
        ProgressBar bar = Controls.named("restore-progress", new ProgressBar());
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.progressProperty().bind(model.percent.divide(100.0));
        Label stage = Controls.text("", "muted");
        stage.textProperty()
                .bind(model.percent.map(
                        done -> done.intValue() == 0 ? ui.text("restore.checking") : ui.text("restore.loading", done)));
        return Controls.shownWhile(model.submission.busy(), new VBox(8, bar, stage));
    }
}
