package de.lokaltreu.admin.cashbox.books;

import de.lokaltreu.admin.cashbox.common.CashboxContext;
import de.lokaltreu.admin.cashbox.team.TeamDraft;
import de.lokaltreu.admin.state.RemoteValue;
import de.lokaltreu.admin.widgets.CopyButton;
import de.lokaltreu.admin.widgets.DetailsPane;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.RemoteView;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.cashbox.players.Player;
import de.lokaltreu.api.cashbox.players.PlayerAccount;
import de.lokaltreu.api.cashbox.players.PlayerRoutes;
import de.lokaltreu.desktop.qr.QrView;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Shows how a player who owes can pay by bank. */
public final class GiroCodeButton {
    private GiroCodeButton() {}

    public static Node of(CashboxContext cash, Player player) {
        return Layouts.shownIf(
                player.balanceCents() < 0, cash.ui.button("giro", Feather.GRID, () -> show(cash, player)));
    }

    private static void show(CashboxContext cash, Player player) {
        Ui ui = cash.ui;
        VBox content = new VBox();
        RemoteValue<PlayerAccount> account = new RemoteValue<>(
                cash.context.scope().background(), () -> cash.api.callOn(PlayerRoutes.ONE, player.id()));
        account.onValue(now -> {
            PlayerAccount.BankDetails payment = now.payment();
            content.getChildren().setAll(payment == null ? ui.label("giro.none") : details(cash, payment));
        });
        account.reload();
        ui.explain(player.label(), new RemoteView(ui, account, content));
    }

    private static Node details(CashboxContext cash, PlayerAccount.BankDetails payment) {
        Ui ui = cash.ui;
        String amount = cash.euros(payment.cents());
        VBox facts = new VBox(
                8,
                DetailsPane.fact(ui.text("team.holder"), payment.holder()),
                DetailsPane.fact(ui.text("team.iban"), TeamDraft.grouped(payment.iban())),
                DetailsPane.fact(ui.text("cash.amount"), amount),
                DetailsPane.fact(ui.text("giro.purpose"), payment.purpose()),
                CopyButton.of(ui, String.join("\n", payment.holder(), payment.iban(), amount, payment.purpose())));
        return new HBox(8, QrView.giroCode(payment.giroCode()), Layouts.grown(facts));
    }
}
