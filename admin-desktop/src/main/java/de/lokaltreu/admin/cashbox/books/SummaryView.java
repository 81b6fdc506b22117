package de.lokaltreu.admin.cashbox.books;

import de.lokaltreu.admin.alerts.AttentionNotes;
import de.lokaltreu.admin.cashbox.Cashbox;
import de.lokaltreu.admin.cashbox.Places;
import de.lokaltreu.admin.cashbox.team.SetUpGuide;
import de.lokaltreu.admin.state.Remote;
import de.lokaltreu.admin.state.Shop;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.RemoteView;
import de.lokaltreu.admin.widgets.Rows;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.cashbox.books.BookEntry;
import de.lokaltreu.api.cashbox.books.BookRoutes;
import de.lokaltreu.api.cashbox.books.CashSummary;
import de.lokaltreu.api.cashbox.books.EntryQuery;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.Tone;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The team's money at a glance, the ways to book, and the latest entries. */
public final class SummaryView extends StackPane {
    private static final int LATEST = 5;
    private final Cashbox cash;
    private final Remote<CashSummary> summary;

    public SummaryView(Cashbox cash) {
        this.cash = cash;
        Ui ui = cash.ui;
        summary = cash.watch(() -> cash.api.call(BookRoutes.SUMMARY));
        BookingButtons buttons = new BookingButtons(cash);
        Rows<BookEntry> latest = new Rows<>(new EntryWords(cash)::row, ui.label("cashEntries.empty", "muted"));
        cash.watch(() -> cash.api.call(BookRoutes.ENTRIES, EntryQuery.of(null)))
                .onValue(page -> latest.show(page.items().stream().limit(LATEST).toList()));
        VBox body = Layouts.column(
                Layouts.columns(
                        tile("cash", CashSummary::cashCents, now -> ui.text("cashbox.cash.text")),
                        tile(
                                "tin",
                                now -> now.tin().totalCents(),
                                now -> ui.text(
                                        "cashbox.opening", cash.euros(now.tin().openingCents()))),
                        tile(
                                "bank",
                                now -> now.bank().totalCents(),
                                now -> ui.text(
                                        "cashbox.opening", cash.euros(now.bank().openingCents()))),
                        tile(
                                "owed",
                                CashSummary::owedCents,
                                now -> ui.text("cashbox.credit", cash.euros(now.creditCents())))),
                Layouts.columns(
                        Layouts.sheet(
                                ui.label("cashbox.forPlayers", "section-title"), buttons.forPlayers(Optional.empty())),
                        Layouts.sheet(ui.label("cashbox.forTeam", "section-title"), buttons.forTeam())),
                Layouts.sheet(
                        Layouts.row(
                                Layouts.grown(ui.label("cashbox.latest", "section-title")),
                                cash.visit.link("cashbox.allEntries", Places.ENTRIES)),
                        latest));
        Shop shop = cash.visit.shop();
        // Beside another area, that one's overview has the notes.
        if (shop.seat().isOwner() && shop.tenant().areas().size() == 1) {
            AttentionNotes.surround(cash.visit, body);
        }
        body.getChildren()
                .addAll(
                        0,
                        List.of(
                                new SetUpGuide(cash),
                                ui.noteWhile(
                                        summary.value().map(now -> now.pendingPayments() > 0),
                                        Tone.INFO,
                                        "cashbox.waiting",
                                        cash.visit.link("cashbox.check", Places.PENDING))));
        getChildren().add(cash.page("cashbox", new RemoteView(ui, summary, body)));
    }

    private Region tile(String name, ToLongFunction<CashSummary> cents, Function<CashSummary, String> remark) {
        Label figure = Controls.named("cashbox-" + name, Controls.text("", "money"));
        figure.textProperty().bind(summary.value().map(now -> cash.euros(cents.applyAsLong(now))));
        Label beneath = Controls.text("", "muted", "hint");
        beneath.textProperty().bind(summary.value().map(remark));
        return Layouts.sheet(new VBox(2, cash.ui.label("cashbox." + name, "caption"), figure, beneath));
    }
}
