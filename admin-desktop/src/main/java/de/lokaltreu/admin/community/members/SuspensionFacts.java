package de.lokaltreu.admin.community.members;

import de.lokaltreu.admin.community.Words;
import de.lokaltreu.admin.shell.Visit;
import de.lokaltreu.admin.widgets.Details;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.community.Suspension;
import de.lokaltreu.desktop.look.Controls;
import java.time.Instant;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** A suspension with its reason, and the appeal if there is one. */
final class SuspensionFacts {
    private SuspensionFacts() {}

    static Node of(Visit visit, Suspension suspension) {
        Ui ui = visit.ui();
        Instant appealed = suspension.appealedAt();
        return Controls.styled(
                new VBox(
                        8,
                        Details.fact(
                                ui.text(
                                        "suspension.by",
                                        Words.name(ui, suspension.by()),
                                        visit.times().spoken(suspension.at())),
                                suspension.reason()),
                        Details.fact(
                                appealed == null
                                        ? ""
                                        : ui.text(
                                                "suspension.appeal",
                                                visit.times().spoken(appealed)),
                                suspension.appeal()),
                        Details.fact(ui.text("suspension.rejection"), suspension.appealRejection())),
                "remark",
                "tone-danger");
    }
}
