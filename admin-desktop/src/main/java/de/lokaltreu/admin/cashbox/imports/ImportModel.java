package de.lokaltreu.admin.cashbox.imports;

import de.lokaltreu.admin.cashbox.common.CashboxContext;
import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.api.cashbox.imports.ImportChoices;
import de.lokaltreu.api.cashbox.imports.ImportResult;
import de.lokaltreu.api.cashbox.imports.ImportRoutes;
import de.lokaltreu.api.cashbox.imports.ReasonClass;
import de.lokaltreu.api.wire.Upload;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** An import from its files over the preview to the result. Only what the preview shows can be run. */
final class ImportModel {
    final ObservableList<Upload.Part> files = FXCollections.observableArrayList();
    final ObjectProperty<Optional<FileUploader.Outcome<ImportResult>>> preview =
            new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<ImportResult>> result = new SimpleObjectProperty<>(Optional.empty());
    final Submission checking;
    final Submission running;
    private final Map<String, ReasonClass> reasons = new LinkedHashMap<>();
    private final Set<String> adjusted = new LinkedHashSet<>();
    private final Map<String, UUID> names = new LinkedHashMap<>();
    private final Set<UUID> kept = new LinkedHashSet<>();
    private final CashboxContext cash;

    ImportModel(CashboxContext cash) {
        this.cash = cash;
        checking = cash.submission();
        running = cash.submission();
    }

    /** A file is read once, so that what is imported is what was shown. One of the same name is replaced. */
    void add(List<Path> paths) {
        checking.run(() -> FileUploader.read(paths, cash.ui.messages()), parts -> {
            files.removeIf(
                    known -> parts.stream().anyMatch(part -> part.fileName().equals(known.fileName())));
            files.addAll(parts);
            result.set(Optional.empty());
            preview.set(Optional.empty());
            check();
        });
    }

    void remove(Upload.Part file) {
        files.remove(file);
        preview.set(Optional.empty());
        check();
    }

    void classify(String reason, ReasonClass as) {
        reasons.put(reason, as);
        check();
    }

    void adjust(String oldId, boolean wanted) {
        if (wanted) {
            adjusted.add(oldId);
        } else {
            adjusted.remove(oldId);
        }
        check();
    }

    /** Says that a name in the files is this player's. */
    void assign(String name, UUID playerId) {
        names.put(name, playerId);
        check();
    }

    void unassign(String name) {
        names.remove(name);
        check();
    }

    Map<String, UUID> assigned() {
        return Collections.unmodifiableMap(names);
    }

    void keep(UUID withdrawnRow, boolean wanted) {
        if (wanted) {
            kept.add(withdrawnRow);
        } else {
            kept.remove(withdrawnRow);
        }
        check();
    }

    void check() {
        running.passes(Optional.empty());
        if (files.isEmpty()) {
            clear();
            return;
        }
        Upload upload = upload(true);
        checking.sendConfirmed(
                Change.of(sender -> FileUploader.send(sender, cash.api, ImportRoutes.IMPORT, upload))
                        .called(cash.ui.text("cashImport.title")),
                outcome -> preview.set(Optional.of(outcome)));
    }

    void run() {
        Upload upload = upload(false);
        running.send(
                Change.of(sender -> FileUploader.send(sender, cash.api, ImportRoutes.IMPORT, upload))
                        .called(cash.ui.text("import.run")),
                outcome -> {
                    if (outcome.result().isPresent()) {
                        clear();
                        result.set(outcome.result());
                        cash.refresh();
                    } else {
                        preview.set(Optional.of(outcome));
                    }
                });
    }

    private void clear() {
        files.clear();
        reasons.clear();
        adjusted.clear();
        names.clear();
        kept.clear();
        preview.set(Optional.empty());
        checking.passes(Optional.empty());
    }

    private Upload upload(boolean dryRun) {
        ImportChoices choices = new ImportChoices(
                reasons.entrySet().stream()
                        .map(each -> new ImportChoices.ReasonChoice(each.getKey(), each.getValue()))
                        .toList(),
                List.copyOf(adjusted),
                names.entrySet().stream()
                        .map(each -> new ImportChoices.NameChoice(each.getKey(), each.getValue()))
                        .toList(),
                List.copyOf(kept));
        return new Upload(
                Stream.concat(files.stream(), Stream.of(Upload.Part.json(ImportChoices.PART, choices)))
                        .toList(),
                dryRun);
    }
}
