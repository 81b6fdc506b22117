package de.lokaltreu.admin.cashbox.imports;

import de.lokaltreu.admin.cashbox.common.CashboxContext;
import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.PagedList;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.admin.widgets.DetailsPane;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.RowList;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.cashbox.imports.BankRow;
import de.lokaltreu.api.cashbox.imports.ImportRoutes;
import de.lokaltreu.api.cashbox.imports.StatementResult;
import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.wire.Upload;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Loads bank statements, and has the treasurer say what each row is. */
public final class BankView extends StackPane {
    private final CashboxContext cash;
    private final Ui ui;
    private final Submission work;
    private final PagedList<BankRow> rows;
    private final VBox outcome = Layouts.column();

    public BankView(CashboxContext cash) {
        this.cash = cash;
        ui = cash.ui;
        work = cash.submission();
        rows = cash.list(cursor -> cash.api.call(ImportRoutes.BANK_ROWS, new PageQuery(cursor)));
        Button all = cash.changing(Controls.primary(ui.button("bank.all", Feather.CHECK_SQUARE, this::confirmAll)));
        Controls.shownWhile(
                rows.read
                        .value()
                        .map(page -> page.items().stream().anyMatch(BankView::isSafeToConfirm))
                        .orElse(false),
                all);
        getChildren()
                .add(cash.page(
                        "cashBank",
                        Layouts.column(
                                cash.changing(UploadControls.dropZone(ui, "bank.drop", this::load)),
                                UploadControls.progress(ui, "bank.busy", work.busy()),
                                ui.errorOf(work),
                                Controls.shownWhile(Bindings.isNotEmpty(outcome.getChildren()), outcome),
                                RowList.paged(
                                        ui, rows, "more", this::row, ui.empty("cashBank.empty", Feather.CHECK_CIRCLE))),
                        all));
    }

    private void load(List<Path> paths) {
        outcome.getChildren().clear();
        work.run(() -> FileUploader.read(paths, ui.messages()), this::check);
    }

    /** A table of an unknown layout has its columns named first. */
    private void check(List<Upload.Part> files) {
        work.send(
                upload(files, true),
                checked -> checked.result()
                        .ifPresentOrElse(
                                would -> {
                                    if (would.headings() == null) {
                                        store(files);
                                    } else {
                                        outcome.getChildren()
                                                .setAll(new BankColumnsForm(
                                                        cash, files, would.headings(), this::store));
                                    }
                                },
                                () -> show(checked)));
    }

    private void store(List<Upload.Part> parts) {
        work.sendConfirmed(upload(parts, false), loaded -> {
            show(loaded);
            cash.refresh();
        });
    }

    private Change<FileUploader.Outcome<StatementResult>> upload(List<Upload.Part> parts, boolean dryRun) {
        return Change.of(sender ->
                        FileUploader.send(sender, cash.api, ImportRoutes.LOAD_STATEMENT, new Upload(parts, dryRun)))
                .called(
                        ui.text("cashBank.title"),
                        parts.stream()
                                .filter(part -> part.field().equals(Upload.FILE))
                                .map(Upload.Part::fileName)
                                .toArray(String[]::new));
    }

    private void show(FileUploader.Outcome<StatementResult> loaded) {
        outcome.getChildren()
                .setAll(loaded.result()
                        .<Node>map(counts -> new NoticeBox(
                                NoticeLevel.SUCCESS,
                                ui.text("bank.loaded", counts.added(), counts.known(), counts.pending())))
                        .orElseGet(
                                () -> UploadControls.notes(ui, "upload.faults", NoticeLevel.DANGER, loaded.faults())));
    }

    private static boolean isSafeToConfirm(BankRow row) {
        return row.proposal() != null && !row.isDoubtful();
    }

    /** Confirms the proposals that it lists, and no others. */
    private void confirmAll() {
        List<BankRow> shown = CashboxContext.items(rows.read);
        List<BankRow> proposed =
                shown.stream().filter(BankView::isSafeToConfirm).toList();
        long doubtful = shown.stream().filter(BankRow::isDoubtful).count();
        Region list = Layouts.scrolling(new VBox(
                6,
                proposed.stream()
                        .map(row -> Layouts.row(
                                Layouts.entry(DetailsPane.line(row.name(), row.purpose()), proposal(row)),
                                cash.amount(row.cents())))
                        .toArray(Node[]::new)));
        list.setMaxHeight(240);
        Button yes = ui.button("bank.all.yes", () -> {
            ui.dialogs().close();
            confirm(proposed);
        });
        ui.dialogs()
                .show(
                        ui.text("bank.all.title"),
                        Layouts.column(
                                Controls.text(ui.text("bank.all.text", proposed.size())),
                                list,
                                new NoticeBox(
                                        NoticeLevel.WARNING,
                                        doubtful > 0 ? ui.text("bank.all.doubtful", doubtful) : "")),
                        ui.cancel(),
                        Controls.named("confirm-yes", Controls.primary(yes)));
    }

    private String proposal(BankRow row) {
        BankRow.Basis basis = row.basis();
        Long owed = row.owedCents();
        return DetailsPane.line(
                row.proposal() == null || basis == null
                        ? ui.text("bank.noProposal")
                        : DetailsPane.line(ui.textOf("bank.basis", basis), row.playerName()),
                owed == null ? null : ui.text("bank.doubtful", cash.euros(owed)),
                row.beforeOpening() ? ui.text("entry.beforeOpening") : null);
    }

    private void confirm(List<BankRow> proposed) {
        work.send(
                Change.of(sender -> {
                            proposed.forEach(row -> sender.sendOn(
                                    cash.api, ImportRoutes.DECIDE, row.id(), Objects.requireNonNull(row.proposal())));
                            return proposed;
                        })
                        .called(
                                proposed.size() == 1
                                        ? ui.text("bank.confirm") + ": "
                                                + proposed.get(0).name()
                                        : ui.text("bank.all")),
                done -> cash.refresh());
    }

    private Node row(BankRow row) {
        VBox words = new VBox(
                1,
                Controls.text(row.name(), "caption"),
                Controls.text(DetailsPane.line(cash.day(row.day()), row.purpose()), "muted", "hint"),
                Controls.text(proposal(row), "hint"));
        Button confirm = ui.button("bank.confirm", Feather.CHECK, () -> confirm(List.of(row)));
        confirm.setVisible(row.proposal() != null);
        return Layouts.row(
                Layouts.grown(words),
                cash.amount(row.cents()),
                cash.changing(
                        Layouts.row(confirm, ui.quiet("bank.other", Feather.EDIT_2, () -> choose(row))),
                        cash.players()));
    }

    private void choose(BankRow row) {
        work.run(
                () -> cash.api.callOn(ImportRoutes.RECORDED, row.id()).items(),
                recorded -> new BankRowDialog(cash, row, recorded).ask());
    }
}
