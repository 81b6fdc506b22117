package de.lokaltreu.admin.cashbox.dues;

import de.lokaltreu.admin.cashbox.common.AmountInput;
import de.lokaltreu.admin.cashbox.common.CashboxContext;
import de.lokaltreu.admin.cashbox.common.PlayerCheckList;
import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.cashbox.dues.Due;
import de.lokaltreu.api.cashbox.dues.DueChange;
import de.lokaltreu.api.cashbox.dues.DueRoutes;
import de.lokaltreu.api.cashbox.dues.DueShares;
import de.lokaltreu.api.cashbox.dues.NewDue;
import de.lokaltreu.api.cashbox.dues.ShareChange;
import de.lokaltreu.api.cashbox.players.Player;
import de.lokaltreu.api.wire.MergePatch;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** Sets a due, renames one, or extends it to a further player. */
record DueDialogs(CashboxContext cash) {
    void add() {
        Ui ui = cash.ui;
        StringProperty name = new SimpleStringProperty("");
        AmountInput amount = new AmountInput();
        BooleanProperty exemptOthers = new SimpleBooleanProperty();
        ObjectProperty<@Nullable LocalDate> day =
                new SimpleObjectProperty<>(cash.context.shop().today());
        List<Player> active = CashboxContext.items(cash.players()).stream()
                .filter(Player::active)
                .toList();
        PlayerCheckList players = new PlayerCheckList(ui, "cash.players", active, each -> true);
        cash.context
                .ask("due.add")
                .with(
                        ui.textField("due.name", name, 100),
                        Layouts.columns(amount.field(ui), ui.field("cash.day", Inputs.day(ui, day))),
                        players,
                        ui.tick("due.exemptOthers", exemptOthers))
                .send(
                        () -> {
                            List<UUID> paying = players.chosen();
                            List<UUID> concerned = exemptOthers.get()
                                    ? active.stream().map(Player::id).toList()
                                    : paying;
                            NewDue due = new NewDue(
                                    name.get().strip(),
                                    amount.cents(),
                                    concerned,
                                    concerned.stream()
                                            .filter(id -> !paying.contains(id))
                                            .toList(),
                                    day.get());
                            return amount.check(
                                            Change.of(sender -> sender.send(cash.api, DueRoutes.ADD, due))
                                                    .unless(due.name().isEmpty(), "cash.name.missing"),
                                            1)
                                    .unless(paying.isEmpty(), "cash.player.missing");
                        },
                        added -> cash.refresh());
    }

    void rename(Due due) {
        StringProperty name = new SimpleStringProperty(due.name());
        cash.context
                .ask("due.rename")
                .with(cash.ui.textField("due.name", name, 100))
                .send(
                        () -> {
                            DueChange change = new DueChange(name.get().strip(), due.archived());
                            return Change.of(sender -> sender.sendOn(
                                            cash.api,
                                            DueRoutes.PATCH,
                                            due.id(),
                                            MergePatch.between(new DueChange(due.name(), due.archived()), change)))
                                    .unless(change.name().isEmpty(), "cash.name.missing");
                        },
                        renamed -> cash.refresh());
    }

    void include(DueShares due) {
        List<Player> others = CashboxContext.items(cash.players()).stream()
                .filter(each -> due.shares().stream()
                        .noneMatch(share -> share.playerId().equals(each.id())))
                .toList();
        ObjectProperty<Optional<Player>> player = new SimpleObjectProperty<>(Optional.empty());
        cash.context
                .ask("due.include", cash.euros(due.due().cents()))
                .with(cash.ui.field(
                        "cash.player", Inputs.optional(others, player, cash.ui.text("cash.choose"), Player::label)))
                .send(
                        () -> {
                            Optional<ShareChange> share = player.get().map(each -> new ShareChange(each.id(), false));
                            return Change.of(sender -> sender.sendOn(
                                            cash.api,
                                            DueRoutes.SET_SHARE,
                                            due.due().id(),
                                            share.orElseThrow()))
                                    .unless(share.isEmpty(), "cash.player.missing");
                        },
                        booked -> cash.refresh());
    }
}
