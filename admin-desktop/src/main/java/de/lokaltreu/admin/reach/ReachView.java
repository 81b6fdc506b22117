package de.lokaltreu.admin.reach;

import de.lokaltreu.admin.shell.Destination;
import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.reach.Reach;
import de.lokaltreu.api.reach.Way;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.wire.Fingerprint;
import de.lokaltreu.api.wire.Links;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import de.lokaltreu.desktop.qr.QrView;
import java.net.URI;
import java.time.LocalDate;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The page on how phones reach the shop, with what the owner's own phone and another PC need. */
public final class ReachView extends StackPane {
    public static final Destination OPEN = new Destination("reach");

    /** The stamp card's screen that prints the address. */
    public static final Destination COUNTER_SIGN = new Destination("sign");

    /** {@code pointerUntil} is present while this PC shows the way to the shop. A demo cannot {@code move}. */
    public ReachView(ScreenContext context, Optional<Runnable> move, Optional<LocalDate> pointerUntil) {
        Ui ui = context.ui();
        ReachModel model = new ReachModel(context.shop(), context.scope());
        context.unsaved().bind(model.unsaved());
        ObservableValue<Reach> status = model.status.value();

        Label fingerprint = Controls.named("reach-fingerprint", Controls.text("", "muted", "hint"));
        fingerprint
                .textProperty()
                .bind(status.map(
                        reach -> ui.text("reach.fingerprint", new Fingerprint(reach.fingerprint()).forComparing())));
        Button phone = ui.quiet("reach.phone", Feather.SMARTPHONE, () -> showOwnersPage(ui, model.present()));
        Controls.shownWhile(
                status.map(reach -> context.shop().has(AreaName.STAMPS) && !LocalEndpoint.isPublicAddress(reach))
                        .orElse(false),
                phone);

        Optional<Runnable> newSign =
                model.hasCounterSign() ? Optional.of(() -> context.goTo().accept(COUNTER_SIGN)) : Optional.empty();
        VBox body = Layouts.column(new ReachPanel(ui, model, context.times(), newSign, move), fingerprint);
        // Where the shop is on its PC with the Wi-Fi way, the choice of ways has the button.
        move.ifPresent(start -> body.getChildren()
                .add(
                        1,
                        Controls.shownWhile(
                                status.map(reach -> reach.localUrl() == null
                                                || reach.settings().way() != Way.WIFI)
                                        .orElse(false),
                                Controls.styled(
                                        Layouts.sheet(Layouts.setting(
                                                ui, "reach.move", ui.button("reach.move.start", Feather.TRUCK, start))),
                                        "snug"))));
        pointerUntil.ifPresent(day -> body.getChildren()
                .add(
                        0,
                        new NoticeBox(
                                NoticeLevel.INFO,
                                ui.text("move.done.cards.pc", context.times().day(day)))));
        Label lead = Controls.text("", "muted");
        // A hosted server tells no address of its own machine.
        lead.textProperty()
                .bind(status.map(reach -> ui.text(reach.localUrl() == null ? "reach.lead.hosted" : "reach.lead")));
        getChildren().add(Layouts.page(ui.text("reach.title"), lead, body, phone));
    }

    private static void showOwnersPage(Ui ui, Reach reach) {
        String address = Links.ownersPage(URI.create(reach.publicUrl()));
        ui.explain(ui.text("reach.phone"), Controls.text(ui.text("reach.phone.text", address)), new QrView(address));
    }
}
