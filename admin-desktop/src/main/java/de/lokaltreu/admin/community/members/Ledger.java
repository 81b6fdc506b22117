package de.lokaltreu.admin.community.members;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.admin.community.Words;
import de.lokaltreu.admin.shell.Visit;
import de.lokaltreu.admin.state.PagedList;
import de.lokaltreu.admin.widgets.Details;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.RemoteView;
import de.lokaltreu.admin.widgets.Rows;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.community.CreditEntry;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.desktop.look.Controls;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** Where a member's credits came from and went, newest first. */
final class Ledger extends VBox {
    private final Visit visit;
    private final Ui ui;

    Ledger(Visit visit, PagedList<CreditEntry> entries) {
        super(6);
        this.visit = visit;
        ui = visit.ui();
        setId("ledger");
        Rows<CreditEntry> rows = Controls.styled(new Rows<>(this::row, ui.label("ledger.empty", "muted")), "close");
        entries.read.onValue(page -> rows.show(page.items()));
        getChildren()
                .addAll(
                        ui.label("ledger", "caption"),
                        new RemoteView(ui, entries.read, new VBox(rows, Rows.more(ui, "older", entries))));
    }

    private Node row(CreditEntry entry) {
        Person by = entry.by();
        String facts = Details.line(visit.times().spoken(entry.at()), by == null ? null : by.displayName());
        Node words = Layouts.grown(new VBox(Controls.text(what(entry)), Controls.text(facts, "muted", "hint")));
        return Layouts.row(
                Layouts.pill(
                        ui.text("ledger.amount", entry.amount()), entry.amount() < 0 ? "tone-plain" : "tone-success"),
                words);
    }

    private String what(CreditEntry entry) {
        String reason = requireNonNullElse(entry.reason(), "");
        return switch (entry.cause()) {
            case RANK -> ui.text("ledger.rank", Words.rank(ui, reason));
            case INVITE -> ui.text(entry.amount() < 0 ? "ledger.spent" : "ledger.refunded");
            case SEASON, SEASON_ENDED, ADMIN -> ui.textOf("ledger", entry.cause(), reason);
        };
    }
}
