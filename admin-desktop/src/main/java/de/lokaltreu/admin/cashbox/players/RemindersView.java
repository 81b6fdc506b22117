package de.lokaltreu.admin.cashbox.players;

import de.lokaltreu.admin.cashbox.common.CashboxContext;
import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.PagedList;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.admin.widgets.CopyButton;
import de.lokaltreu.admin.widgets.DetailsPane;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.RowList;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.cashbox.players.Debtor;
import de.lokaltreu.api.cashbox.players.NewReminders;
import de.lokaltreu.api.cashbox.players.PlayerRoutes;
import de.lokaltreu.desktop.look.Controls;
import java.time.Instant;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** Who owes money, and the buttons that remind them. */
public final class RemindersView extends StackPane {

    private final CashboxContext cash;
    private final Ui ui;
    private final Submission work;
    private final PagedList<Debtor> debtors;

    public RemindersView(CashboxContext cash) {
        this.cash = cash;
        ui = cash.ui;
        work = cash.submission();
        debtors = cash.list(cursor -> cash.api.call(PlayerRoutes.DEBTORS));
        Button all = cash.changing(Controls.primary(ui.button("remind.all", Feather.BELL, this::askForAll)));
        Controls.shownWhile(
                debtors.read
                        .value()
                        .map(page -> page.items().stream().anyMatch(Debtor::canBeSentOne))
                        .orElse(false),
                all);
        getChildren()
                .add(cash.page(
                        "cashReminders",
                        Layouts.column(
                                ui.errorOf(work),
                                RowList.paged(
                                        ui, debtors, this::row, ui.empty("cashReminders.empty", Feather.CHECK_CIRCLE))),
                        all));
    }

    private Node row(Debtor debtor) {
        Instant reminded = debtor.remindedAt();
        String how = reminded != null
                ? ui.text("remind.done", cash.context.times().spoken(reminded))
                : debtor.canBeSentOne()
                        ? DetailsPane.line(
                                debtor.byNotice() ? ui.text("remind.byNotice") : null,
                                debtor.byMail() ? ui.text("remind.byMail") : null)
                        : ui.text("remind.byTextOnly");
        return Layouts.row(
                Layouts.entry(debtor.name(), how),
                cash.amount(-debtor.owedCents()),
                cash.changing(Layouts.row(
                        Layouts.shownIf(
                                debtor.canBeSentOne(),
                                ui.button(
                                        "remind.one",
                                        Feather.BELL,
                                        () -> work.send(
                                                reminder(List.of(debtor), false)
                                                        .called(ui.text("remind.one"), debtor.name()),
                                                sent -> cash.refresh()))),
                        Layouts.shownIf(
                                reminded == null, ui.quiet("remind.share", Feather.SHARE_2, () -> share(debtor))))));
    }

    private void share(Debtor debtor) {
        cash.context
                .ask("remind.share", debtor.text())
                .with(CopyButton.of(ui, debtor.text()))
                .send(() -> reminder(List.of(debtor), true), noted -> cash.refresh());
    }

    private void askForAll() {
        List<Debtor> due = CashboxContext.items(debtors.read).stream()
                .filter(Debtor::canBeSentOne)
                .toList();
        cash.context.ask("remind.all", due.size()).send(() -> reminder(due, false), sent -> cash.refresh());
    }

    private Change<?> reminder(List<Debtor> whom, boolean shared) {
        var reminders = new NewReminders(whom.stream().map(Debtor::playerId).toList(), shared);
        return Change.of(sender -> sender.send(cash.api, PlayerRoutes.REMIND, reminders));
    }
}
