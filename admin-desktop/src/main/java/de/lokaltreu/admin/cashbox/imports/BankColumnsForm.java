package de.lokaltreu.admin.cashbox.imports;

import de.lokaltreu.admin.cashbox.common.CashboxContext;
import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.admin.widgets.DetailsPane;
import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.cashbox.imports.BankColumns;
import de.lokaltreu.api.cashbox.imports.ImportRoutes;
import de.lokaltreu.api.cashbox.imports.StatementResult;
import de.lokaltreu.api.wire.Upload;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeLevel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** Has the treasurer name the columns of an unknown table, and shows how its first rows are then read. */
final class BankColumnsForm extends VBox {

    private static final List<String> ROLES = List.of("day", "amount", "sign", "name", "purpose");

    private final CashboxContext cash;
    private final List<Upload.Part> files;
    private final Submission reading;
    private final Map<String, ObjectProperty<Optional<String>>> chosen = new HashMap<>();
    private final VBox sample = new VBox(6);
    private final BooleanProperty readable = new SimpleBooleanProperty();

    BankColumnsForm(
            CashboxContext cash, List<Upload.Part> files, List<String> headings, Consumer<List<Upload.Part>> load) {
        this.cash = cash;
        this.files = files;
        reading = cash.submission();
        Ui ui = cash.ui;
        FlowPane choices = Layouts.flow();
        for (String role : ROLES) {
            ObjectProperty<Optional<String>> heading = new SimpleObjectProperty<>(Optional.empty());
            heading.subscribe((before, now) -> read());
            chosen.put(role, heading);
            choices.getChildren()
                    .add(ui.field("bank.column." + role, Inputs.optional(headings, heading, "–", text -> text)));
        }
        choices.disableProperty().bind(reading.busy());
        Button take = Controls.primary(ui.button("bank.columns.load", () -> parts().ifPresent(load)));
        take.disableProperty().bind(readable.not());
        getChildren()
                .add(Layouts.sheet(
                        ui.label("bank.columns", "section-title"),
                        ui.label("bank.columns.text", "muted"),
                        choices,
                        ui.errorOf(reading),
                        sample,
                        take));
    }

    /** The files with the named columns, once there are a day and an amount. */
    private Optional<List<Upload.Part>> parts() {
        return heading("day")
                .flatMap(day -> heading("amount")
                        .map(amount -> new BankColumns(
                                day,
                                amount,
                                heading("sign").orElse(null),
                                heading("name").orElse(null),
                                heading("purpose").orElse(null))))
                .map(columns -> Stream.concat(files.stream(), Stream.of(Upload.Part.json(BankColumns.PART, columns)))
                        .toList());
    }

    private Optional<String> heading(String role) {
        return Objects.requireNonNull(chosen.get(role)).get();
    }

    private void read() {
        readable.set(false);
        sample.getChildren().clear();
        parts().ifPresent(parts -> reading.sendConfirmed(
                Change.of(sender ->
                        FileUploader.send(sender, cash.api, ImportRoutes.LOAD_STATEMENT, new Upload(parts, true))),
                this::show));
    }

    private void show(FileUploader.Outcome<StatementResult> outcome) {
        List<StatementResult.SampleRow> rows =
                outcome.result().map(StatementResult::sample).orElse(List.of());
        readable.set(!rows.isEmpty());
        rows.forEach(row -> sample.getChildren()
                .add(Layouts.row(
                        Layouts.entry(row.name(), DetailsPane.line(cash.day(row.day()), row.purpose())),
                        cash.amount(row.cents()))));
        sample.getChildren().add(UploadControls.notes(cash.ui, "upload.faults", NoticeLevel.DANGER, outcome.faults()));
    }
}
