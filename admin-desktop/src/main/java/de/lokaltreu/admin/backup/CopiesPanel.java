package de.lokaltreu.admin.backup;

import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.state.Download;
import de.lokaltreu.admin.state.OwnCopies;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.admin.widgets.DownloadView;
import de.lokaltreu.admin.widgets.FormDialog;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.PasswordInput;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.accounts.PasswordCheck;
import de.lokaltreu.api.moves.CopyRoutes;
import de.lokaltreu.desktop.look.Controls;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The owner's own copies of a shop that runs elsewhere: their folder, the newest, and the sheet that opens them. */
final class CopiesPanel extends VBox {

    CopiesPanel(ScreenContext context, OwnCopies copies) {
        super(12);
        Ui ui = context.ui();
        Label folder = Controls.named("copies-folder", Controls.text("", "muted"));
        folder.textProperty()
                .bind(copies.state
                        .map(state -> ui.text("copies.folder.chosen", state.folder()))
                        .orElse(ui.text("copies.folder.none")));
        Label newest = Controls.named("copies-newest", Controls.text("", "muted"));
        newest.textProperty()
                .bind(copies.state
                        .map(OwnCopies.State::newest)
                        .map(at -> context.times().spoken(at))
                        .orElse(ui.text("backup.last.none")));
        Button now = ui.button("copies.now", Feather.SAVE, copies::saveNow);
        now.disableProperty().bind(copies.saving.busy());

        Download sheet = new Download(context.shop(), context.scope());
        sheet.saved.subscribe((before, file) -> copies.refresh());
        DownloadView downloads = DownloadView.forPrinting(ui, sheet);
        Button print =
                ui.button("copies.sheet.print", Feather.PRINTER, () -> askForPassword(ui, context.scope(), downloads));
        copies.state.subscribe(state -> Ui.emphasise(print, state != null && !state.sheetPrinted()));

        Node whenChosen = Controls.shownWhile(
                copies.state.isNotNull(),
                Layouts.column(
                        Layouts.setting(ui.text("copies.newest"), newest, now),
                        Layouts.setting(ui, "copies.sheet", print)));
        getChildren()
                .addAll(
                        ui.errorOf(copies.saving),
                        downloads,
                        Controls.styled(
                                Layouts.sheet(
                                        Layouts.setting(
                                                ui.text("copies.folder"),
                                                folder,
                                                ui.button(
                                                        "copies.choose",
                                                        Feather.FOLDER,
                                                        () -> ui.files()
                                                                .folder()
                                                                .get()
                                                                .ifPresent(copies::choose))),
                                        whenChosen),
                                "snug"));
    }

    private static void askForPassword(Ui ui, Scope scope, DownloadView downloads) {
        StringProperty password = new SimpleStringProperty("");
        Submission asking = new Submission(scope);
        FormDialog.ask(
                ui,
                "copies.password",
                false,
                asking,
                () -> {
                    if (asking.passes(
                            password.get().isEmpty() ? Optional.of("move.password.missing") : Optional.empty())) {
                        var check = new PasswordCheck(password.get());
                        ui.dialogs().close();
                        downloads.save(ui.text("copies.sheet.file"), api -> api.call(CopyRoutes.SHEET, check));
                    }
                },
                new PasswordInput(ui, "move.password", password));
    }
}
