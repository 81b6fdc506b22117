package de.lokaltreu.admin.cashbox.imports;

import de.lokaltreu.admin.cashbox.common.CashboxContext;
import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.widgets.DetailsPane;
import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.api.cashbox.books.Euros;
import de.lokaltreu.api.cashbox.imports.BankDecision;
import de.lokaltreu.api.cashbox.imports.BankRow;
import de.lokaltreu.api.cashbox.imports.ImportRoutes;
import de.lokaltreu.api.cashbox.players.Player;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.desktop.look.Controls;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Splits one bank row among players. */
final class SplitDialog {

    private final CashboxContext cash;
    private final BankRow row;
    private final Map<UUID, StringProperty> typed = new LinkedHashMap<>();
    private final Label rest = Controls.named("bank-split-rest", Controls.text("", "caption"));

    SplitDialog(CashboxContext cash, BankRow row) {
        this.cash = cash;
        this.row = row;
    }

    void ask() {
        Region players = Layouts.scrolling(new VBox(
                6,
                CashboxContext.items(cash.players()).stream()
                        .filter(player -> player.active() || player.balanceCents() != 0)
                        .map(this::share)
                        .toArray(Node[]::new)));
        players.setMaxHeight(240);
        showRest();
        cash.context
                .ask("bank.split", DetailsPane.line(row.name(), row.purpose(), cash.euros(row.cents())))
                .with(players, rest)
                .send(this::decision, decided -> cash.refresh());
    }

    private Node share(Player player) {
        StringProperty amount = new SimpleStringProperty("");
        typed.put(player.id(), amount);
        amount.subscribe((before, now) -> showRest());
        TextField input = Controls.named("share-" + player.id(), Inputs.limited(new TextField(), amount, 20));
        input.setPrefColumnCount(6);
        input.setAccessibleText(player.label());
        return Layouts.row(Layouts.grown(Controls.text(player.label())), cash.amount(player.balanceCents()), input);
    }

    private void showRest() {
        rest.setText(cash.ui.text("bank.split.rest", cash.euros(restCents())));
    }

    private long restCents() {
        return Math.abs(row.cents())
                - shares().stream().mapToLong(BankDecision.PlayerShare::cents).sum();
    }

    /** Text that is no amount counts as zero, which is then refused. */
    private List<BankDecision.PlayerShare> shares() {
        return typed.entrySet().stream()
                .filter(share -> !share.getValue().get().isBlank())
                .map(share -> new BankDecision.PlayerShare(
                        share.getKey(), Euros.read(share.getValue().get()).orElse(0)))
                .toList();
    }

    private Change<None> decision() {
        List<BankDecision.PlayerShare> shares = shares();
        var decision = new BankDecision(BankDecision.Meaning.PAYMENT, null, shares);
        return Change.of(sender -> sender.sendOn(cash.api, ImportRoutes.DECIDE, row.id(), decision))
                .unless(shares.stream().anyMatch(share -> share.cents() <= 0), "cash.amount.notPositive")
                .unless(restCents() != 0, "bank.split.uneven");
    }
}
