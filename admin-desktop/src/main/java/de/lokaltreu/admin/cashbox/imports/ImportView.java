package de.lokaltreu.admin.cashbox.imports;

import de.lokaltreu.admin.cashbox.common.CashboxContext;
import de.lokaltreu.admin.state.RemoteValue;
import de.lokaltreu.admin.widgets.DetailsPane;
import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.RowList;
import de.lokaltreu.admin.widgets.SegmentedButtons;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.cashbox.imports.ImportResult;
import de.lokaltreu.api.cashbox.imports.ReasonClass;
import de.lokaltreu.api.cashbox.players.Player;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.api.wire.Upload;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The import: files, the preview with its questions, and the result. */
public final class ImportView extends StackPane {
    private final CashboxContext cash;
    private final Ui ui;
    private final ImportModel model;
    private final RemoteValue<Page<Player>> roster;

    public ImportView(CashboxContext cash) {
        this.cash = cash;
        ui = cash.ui;
        model = new ImportModel(cash);
        roster = cash.players();
        cash.context.unsaved().bind(Bindings.isNotEmpty(model.files));
        FlowPane files =
                Controls.shownWhile(Bindings.isNotEmpty(model.files), Controls.styled(Layouts.flow(), "compact"));
        model.files.subscribe(() ->
                files.getChildren().setAll(model.files.stream().map(this::chip).toList()));
        VBox shown = new VBox();
        Runnable show =
                () -> shown.getChildren()
                        .setAll(model
                                .result
                                .get()
                                .map(done -> report(done, false))
                                .or(() -> model.preview.get().map(this::preview))
                                .stream()
                                .toList());
        model.preview.subscribe(now -> show.run());
        model.result.subscribe(now -> show.run());
        BooleanBinding busy = model.checking.busy().or(model.running.busy());
        Button run = ui.submit("import.run", model.running, model::run);
        run.setDefaultButton(false);
        run.disableProperty().bind(busy.or(model.checking.error().isNotEmpty()));
        Controls.shownWhile(
                model.preview.map(
                        now -> now.flatMap(FileUploader.Outcome::result).isPresent()),
                run);
        VBox inputs =
                Layouts.column(cash.changing(UploadControls.dropZone(ui, "import.drop", model::add)), files, shown);
        inputs.disableProperty().bind(busy);
        Node retry = Controls.shownWhile(
                model.checking.error().isNotEmpty().and(Bindings.isNotEmpty(model.files)),
                ui.button("retry", Feather.REFRESH_CW, model::check));
        getChildren()
                .add(cash.page(
                        "cashImport",
                        Layouts.column(
                                UploadControls.progress(ui, "import.checking", model.checking.busy()),
                                UploadControls.progress(ui, "import.running", model.running.busy()),
                                ui.errorOf(model.checking),
                                retry,
                                ui.errorOf(model.running),
                                inputs),
                        run));
    }

    private Node chip(Upload.Part file) {
        Button chip =
                Controls.named("import-remove", Controls.button(file.fileName(), Feather.X, () -> model.remove(file)));
        chip.setAccessibleText(ui.text("import.remove", file.fileName()));
        return chip;
    }

    private Node preview(FileUploader.Outcome<ImportResult> outcome) {
        return outcome.result()
                .map(would -> report(would, true))
                .orElseGet(() -> UploadControls.notes(ui, "upload.faults", NoticeLevel.DANGER, outcome.faults()));
    }

    private Node report(ImportResult result, boolean preview) {
        String headline = ui.text(preview ? "import.would" : result.id() == null ? "import.nothing" : "import.done");
        VBox summary = Layouts.sheet(
                new NoticeBox(
                        preview ? NoticeLevel.INFO : NoticeLevel.SUCCESS,
                        headline + " " + ui.text("import.counts", result.added(), result.settled(), result.known())),
                Controls.text(ui.text(
                        "import.cash",
                        cash.euros(result.cashBeforeCents()),
                        cash.euros(result.cashCents()),
                        cash.euros(result.owedCents()))));
        result.files()
                .forEach(file -> summary.getChildren()
                        .add(Controls.text(
                                DetailsPane.line(
                                        file.name(),
                                        ui.textOf("import.layout", file.layout()),
                                        ui.text("import.rows", file.rows())),
                                "muted",
                                "hint")));
        List<ImportResult.FoundReason> reasons = preview ? result.reasons() : List.of();
        return Layouts.column(
                summary,
                sheet(
                        "import.credit",
                        reasons.stream()
                                .filter(ImportResult.FoundReason::mayBeCredit)
                                .toList(),
                        this::reason),
                sheet(
                        "import.differences",
                        preview ? result.differences() : List.<ImportResult.StoredBalance>of(),
                        this::difference),
                sheet(
                        "import.withdrawn",
                        preview ? result.withdrawn() : List.<ImportResult.WithdrawnRow>of(),
                        this::withdrawn),
                sheet("import.assigned", List.copyOf(model.assigned().entrySet()), this::assigned),
                sheet("import.players", result.players(), player -> player(player, preview)),
                sheet(
                        "import.reasons",
                        reasons.stream().filter(reason -> !reason.mayBeCredit()).toList(),
                        this::reason),
                UploadControls.notes(ui, "import.warnings", NoticeLevel.WARNING, result.warnings()));
    }

    private <T> Node sheet(String key, List<T> items, Function<T, Node> row) {
        RowList<T> rows = new RowList<>(row, new VBox());
        rows.show(items);
        return Layouts.shownIf(
                !items.isEmpty(),
                Layouts.sheet(new VBox(2, ui.label(key, "section-title"), ui.label(key + ".text", "muted")), rows));
    }

    private Node withdrawn(ImportResult.WithdrawnRow row) {
        BooleanProperty keep = new SimpleBooleanProperty(row.kept());
        keep.subscribe((before, now) -> model.keep(row.key(), now));
        return Layouts.row(
                Layouts.entry(
                        row.playerName(),
                        DetailsPane.line(
                                cash.day(row.day()), row.reason(), row.rows() + " × " + cash.euros(row.cents()))),
                ui.tick("import.keep", keep));
    }

    private Node assigned(Map.Entry<String, UUID> choice) {
        String name = choice.getKey();
        String player = CashboxContext.items(roster).stream()
                .filter(each -> each.id().equals(choice.getValue()))
                .map(Player::label)
                .findFirst()
                .orElse("");
        return Layouts.row(
                Layouts.grown(Controls.text(ui.text("import.assigned.row", name, player))),
                ui.quiet("import.unassign", Feather.X, () -> model.unassign(name)));
    }

    private Node assignment(String name) {
        ObjectProperty<Optional<Player>> chosen = new SimpleObjectProperty<>(Optional.empty());
        chosen.subscribe(now -> now.ifPresent(player -> model.assign(name, player.id())));
        List<Player> known = CashboxContext.items(roster).stream()
                .filter(player -> !player.anonymous())
                .toList();
        Node choice = Controls.named(
                "import-assign", Inputs.optional(known, chosen, ui.text("import.assign"), Player::label));
        choice.setAccessibleText(name + ": " + ui.text("import.assign"));
        return Layouts.shownIf(!known.isEmpty(), choice);
    }

    private Node player(ImportResult.ImportedPlayer player, boolean preview) {
        return Layouts.row(
                Layouts.grown(Controls.text(player.name())),
                preview && player.created() ? assignment(player.name()) : new Region(),
                Layouts.shownIf(player.created(), Layouts.pill(ui.text("import.new"), "tone-success")),
                cash.amount(player.beforeCents()),
                new FontIcon(Feather.ARROW_RIGHT),
                cash.amount(player.balanceCents()));
    }

    private Node reason(ImportResult.FoundReason reason) {
        return Layouts.row(
                Layouts.entry(reason.reason(), ui.text("import.reason.rows", reason.rows(), reason.openRows())),
                new SegmentedButtons<>(
                        ui,
                        reason.mayBeCredit() ? "import.is" : "import.as",
                        List.of(ReasonClass.values()),
                        new SimpleObjectProperty<>(reason.as()),
                        as -> model.classify(reason.reason(), as)));
    }

    private Node difference(ImportResult.StoredBalance balance) {
        BooleanProperty adjust = new SimpleBooleanProperty(balance.adjusted());
        adjust.subscribe((before, now) -> model.adjust(balance.oldId(), now));
        return Layouts.row(
                Layouts.entry(
                        balance.name(),
                        ui.text(
                                "import.difference",
                                cash.euros(balance.storedCents()),
                                cash.euros(balance.entriesCents()))),
                ui.tick("import.adjust", adjust));
    }
}
