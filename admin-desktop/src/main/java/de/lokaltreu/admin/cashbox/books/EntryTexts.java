package de.lokaltreu.admin.cashbox.books;

import de.lokaltreu.admin.cashbox.common.CashboxContext;
import de.lokaltreu.admin.widgets.DetailsPane;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.cashbox.books.BookEntry;
import de.lokaltreu.api.cashbox.books.Place;
import de.lokaltreu.api.cashbox.books.Settled;
import de.lokaltreu.api.members.Person;
import java.time.LocalDate;
import javafx.scene.Node;
import javafx.scene.layout.HBox;

/** One line of the books as a row. */
public record EntryTexts(CashboxContext cash) {
    public static long openCents(BookEntry item) {
        Settled settled = item.settled();
        return -item.balanceCents() - (settled == null ? 0L : settled.paidCents());
    }

    public String title(BookEntry entry) {
        String what = entry.reason().isBlank() ? cash.ui.textOf("cash.kind", entry.kind()) : entry.reason();
        if (entry.reverses() != null) {
            return cash.ui.text("entry.reversal", what);
        }
        return entry.quantity() > 1 ? entry.quantity() + " × " + what : what;
    }

    public HBox row(BookEntry entry) {
        Ui ui = cash.ui;
        Place place = entry.place();
        Person by = entry.bookedBy();
        LocalDate origin = entry.originDay();
        String facts = DetailsPane.line(
                cash.day(entry.day()),
                entry.playerName(),
                ui.textOf("cash.kind", entry.kind()),
                place == null ? null : ui.textOf("cash.place", place),
                entry.imported()
                        ? ui.text("entry.imported")
                        : by == null ? null : ui.text("entry.by", by.displayName()),
                entry.payer(),
                entry.purpose(),
                origin == null ? null : ui.text("entry.origin", cash.day(origin)),
                entry.beforeOpening() ? ui.text("entry.beforeOpening") : null);
        return Layouts.row(Layouts.entry(title(entry), facts), state(entry), cash.amount(cents(entry)));
    }

    /** A player's line shows what it does to the balance, and the team's what it does to the money. */
    static int cents(BookEntry entry) {
        return entry.playerId() == null ? entry.cashCents() : entry.balanceCents();
    }

    public Node state(BookEntry entry) {
        Ui ui = cash.ui;
        Settled settled = entry.settled();
        if (settled == null) {
            return Layouts.shownIf(entry.reversed(), Layouts.pill(ui.text("entry.reversed"), "tone-plain"));
        }
        LocalDate paidOn = settled.paidOn();
        String day = paidOn == null ? null : cash.day(paidOn);
        return switch (settled.state()) {
            case OPEN -> Layouts.pill(ui.text("entry.open"), "tone-warning");
            case PARTLY_PAID ->
                Layouts.pill(
                        DetailsPane.line(ui.text("entry.partlyPaid", cash.euros(settled.paidCents())), day),
                        "tone-used");
            case PAID -> Layouts.pill(DetailsPane.line(ui.text("entry.paid"), day), "tone-success");
        };
    }
}
