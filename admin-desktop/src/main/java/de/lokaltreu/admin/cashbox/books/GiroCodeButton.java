package de.lokaltreu.admin.cashbox.books;

import de.lokaltreu.admin.cashbox.Cashbox;
import de.lokaltreu.admin.cashbox.team.TeamDraft;
import de.lokaltreu.admin.state.Remote;
import de.lokaltreu.admin.widgets.CopyButton;
import de.lokaltreu.admin.widgets.Details;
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

    public static Node of(Cashbox cash, Player player) {
        return Layouts.shownIf(
                player.balanceCents() < 0, cash.ui.button("giro", Feather.GRID, () -> show(cash, player)));
    }

    private static void show(Cashbox cash, Player player) {
        Ui ui = cash.ui;
        VBox content = new VBox();
        Remote<PlayerAccount> account =
                new Remote<>(cash.visit.scope().background(), () -> cash.api.callOn(PlayerRoutes.ONE, player.id()));
        account.onValue(now -> {
            PlayerAccount.BankDetails payment = now.payment();
            content.getChildren().setAll(payment == null ? ui.label("giro.none") : details(cash, payment));
        });
        account.reload();
        ui.explain(player.name(), new RemoteView(ui, account, content));
    }

    private static Node details(Cashbox cash, PlayerAccount.BankDetails payment) {
        Ui ui = cash.ui;
        String amount = cash.euros(payment.cents());
        VBox facts = new VBox(
                8,
                Details.fact(ui.text("team.holder"), payment.holder()),
                Details.fact(ui.text("team.iban"), TeamDraft.grouped(payment.iban())),
                Details.fact(ui.text("cash.amount"), amount),
                Details.fact(ui.text("giro.purpose"), payment.purpose()),
                CopyButton.of(ui, String.join("\n", payment.holder(), payment.iban(), amount, payment.purpose())));
        return new HBox(8, QrView.giroCode(payment.giroCode()), Layouts.grown(facts));
    }
}
