package de.lokaltreu.admin.cashbox.imports;

import de.lokaltreu.admin.cashbox.common.CashboxContext;
import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.widgets.DetailsPane;
import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.cashbox.imports.BankDecision;
import de.lokaltreu.api.cashbox.imports.BankDecision.Meaning;
import de.lokaltreu.api.cashbox.imports.BankRow;
import de.lokaltreu.api.cashbox.imports.ImportRoutes;
import de.lokaltreu.api.cashbox.imports.RecordedEntry;
import de.lokaltreu.api.cashbox.players.Player;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.desktop.look.Controls;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.kordamp.ikonli.feather.Feather;

/** Asks what a bank row is, where there is no proposal or a wrong one. */
final class BankRowDialog {
    private final CashboxContext cash;
    private final BankRow row;
    private final List<RecordedEntry> recorded;
    private final ObjectProperty<Meaning> meaning;
    private final ObjectProperty<Optional<Player>> player = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<RecordedEntry>> entry = new SimpleObjectProperty<>(Optional.empty());

    BankRowDialog(CashboxContext cash, BankRow row, List<RecordedEntry> recorded) {
        this.cash = cash;
        this.row = row;
        this.recorded = recorded;
        meaning = new SimpleObjectProperty<>(row.cents() > 0 ? Meaning.PAYMENT : Meaning.TEAM);
    }

    void ask() {
        Ui ui = cash.ui;
        String none = ui.text("cash.choose");
        List<Meaning> meanings = Stream.of(Meaning.values())
                .filter(each -> each != Meaning.RECORDED || !recorded.isEmpty())
                .toList();
        cash.context
                .ask("bank.other", DetailsPane.line(row.name(), row.purpose(), cash.euros(row.cents())))
                .with(
                        ui.field(
                                "bank.meaning",
                                Inputs.choice(meanings, meaning, each -> ui.textOf("bank.meaning", each))),
                        Controls.shownWhile(
                                meaning.isEqualTo(Meaning.PAYMENT),
                                Layouts.column(
                                        ui.field(
                                                "cash.player",
                                                Inputs.optional(
                                                        CashboxContext.items(cash.players()),
                                                        player,
                                                        none,
                                                        Player::label)),
                                        ui.quiet("bank.split", Feather.USERS, new SplitDialog(cash, row)::ask))),
                        Controls.shownWhile(
                                meaning.isEqualTo(Meaning.RECORDED),
                                ui.field("bank.entry", Inputs.optional(recorded, entry, none, this::caption))))
                .send(this::decision, decided -> cash.refresh());
    }

    private String caption(RecordedEntry each) {
        return DetailsPane.line(cash.day(each.day()), each.playerName(), each.reason());
    }

    private Change<None> decision() {
        Meaning as = meaning.get();
        Optional<UUID> id = switch (as) {
            case PAYMENT -> player.get().map(Player::id);
            case RECORDED -> entry.get().map(RecordedEntry::id);
            case TEAM, IGNORE -> Optional.empty();
        };
        return Change.of(sender ->
                        sender.sendOn(cash.api, ImportRoutes.DECIDE, row.id(), new BankDecision(as, id.orElse(null))))
                .unless(as == Meaning.PAYMENT && id.isEmpty(), "cash.player.missing")
                .unless(as == Meaning.RECORDED && id.isEmpty(), "bank.entry.missing");
    }
}
