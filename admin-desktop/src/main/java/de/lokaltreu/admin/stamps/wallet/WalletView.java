package de.lokaltreu.admin.stamps.wallet;

import de.lokaltreu.admin.reach.ReachView;
import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.state.RemoteValue;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.RemoteView;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.stamps.wallet.WalletRoutes;
import de.lokaltreu.api.stamps.wallet.WalletStatus;
import de.lokaltreu.api.stamps.wallet.WalletVendor;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import java.time.Duration;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Whether the card can go into each Wallet, and the owner's own account with its vendor. */
public final class WalletView extends StackPane {
    private static final Duration REFRESH = Duration.ofSeconds(5);

    private final ScreenContext context;
    private final Ui ui;
    private final RemoteValue<WalletStatus> status;
    private final WalletAccountDialogs dialogs;

    public WalletView(ScreenContext context) {
        this.context = context;
        ui = context.ui();
        status =
                context.shop().watch(context.scope(), () -> context.shop().api().call(WalletRoutes.STATUS));
        context.scope().every(REFRESH, status::reload);
        dialogs = new WalletAccountDialogs(context, status::set);
        Node noHttps = ui.noteWhile(
                status.value().map(now -> !now.https()).orElse(false),
                NoticeLevel.INFO,
                "wallet.noHttps",
                context.link("wallet.goOnline", ReachView.OPEN));
        VBox body = Layouts.column(
                noHttps, vendor(WalletVendor.APPLE), vendor(WalletVendor.GOOGLE), ui.label("wallet.how", "muted"));
        getChildren().add(Layouts.page(ui, "wallet", new RemoteView(ui, status, body)));
    }

    private Node vendor(WalletVendor vendor) {
        String key = Ui.keyOf("wallet", vendor);
        ObservableValue<WalletStatus.VendorStatus> state = status.value()
                .map(now -> now.vendors().stream()
                        .filter(each -> each.vendor() == vendor)
                        .findFirst()
                        .orElseThrow());
        Label summary = Controls.named(key.replace('.', '-') + "-state", Controls.text("", "muted"));
        summary.textProperty().bind(state.map(this::summary));
        NoticeBox trouble = new NoticeBox(NoticeLevel.WARNING, "");
        trouble.textProperty().bind(state.map(this::trouble).orElse(""));
        Button load = ui.button(key + ".load", Feather.KEY, () -> dialogs.load(vendor));
        Button remove = ui.quiet(key + ".remove", Feather.TRASH_2, () -> dialogs.remove(vendor));
        return Layouts.sheet(
                Layouts.setting(
                        ui.text(key),
                        summary,
                        Controls.shownWhile(
                                state.map(WalletStatus.VendorStatus::own).orElse(false), remove),
                        load),
                trouble);
    }

    private String summary(WalletStatus.VendorStatus state) {
        if (state.issuer() == null) {
            return ui.text("wallet.none");
        }
        return ui.text(state.own() ? "wallet.own" : "wallet.operators", state.issuer()) + " "
                + ui.text("wallet.passes", state.passes())
                + (state.own() && state.validUntil() != null
                        ? " " + ui.text("wallet.validUntil", context.times().day(state.validUntil()))
                        : "");
    }

    private String trouble(WalletStatus.VendorStatus state) {
        if (state.validUntil() != null
                && state.validUntil().isBefore(context.shop().clock().instant())) {
            return ui.text("wallet.expired");
        }
        return state.failure() == null ? "" : ui.textOf("wallet.failure", state.failure(), state.waiting());
    }
}
