package de.lokaltreu.kiosk.shell;

import de.lokaltreu.api.devices.Station;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.client.Background;
import de.lokaltreu.desktop.client.LiveUpdates;
import de.lokaltreu.desktop.client.PendingActions;
import de.lokaltreu.desktop.client.UiTimer;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.text.MessageBundle;
import de.lokaltreu.kiosk.bar.BarStation;
import de.lokaltreu.kiosk.cloakroom.CloakroomStation;
import de.lokaltreu.kiosk.counter.CounterStation;
import de.lokaltreu.kiosk.dj.DjStation;
import de.lokaltreu.kiosk.door.DoorStation;
import de.lokaltreu.kiosk.pairing.StoredPairing;
import de.lokaltreu.kiosk.station.RunningStation;
import de.lokaltreu.kiosk.station.StationContext;
import de.lokaltreu.kiosk.waiter.WaiterStation;
import java.time.Clock;
import java.util.Set;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.util.Subscription;
import javax.print.PrintService;
import org.jspecify.annotations.Nullable;

/** A paired kiosk at work: its station, or else the reason why it cannot work. */
final class KioskSession implements AutoCloseable {
    final BorderPane view = new BorderPane();
    final DeviceModel device;

    private final Subscription running;

    KioskSession(
            StoredPairing pairing,
            ApiClient api,
            KioskFolder folder,
            Background parent,
            Clock clock,
            MessageBundle text,
            StringProperty camera,
            Supplier<@Nullable PrintService> printer,
            Runnable pairAnew) {
        Background background = parent.child();
        LiveUpdates live = new LiveUpdates(api, background);
        UiTimer timer = new UiTimer(clock);
        device = new DeviceModel(api, background, pairing.profile());
        var context = new StationContext(
                api,
                new PendingActions(background, clock),
                live,
                background,
                timer,
                clock,
                text,
                camera,
                printer,
                folder.offline(pairing.profile()),
                device.status.map(KioskStatus::isCutOff),
                device.status.map(KioskStatus::isLockedOut),
                device::refresh);
        RunningStation station = switch (pairing.profile().station()) {
            case COUNTER ->
                new CounterStation(context, pairing.profile().tenant().id(), folder.waitingStamps());
            case DOOR -> DoorStation.at(context);
            case BAR -> BarStation.at(context);
            case WAITER -> WaiterStation.at(context);
            case CLOAKROOM -> CloakroomStation.at(context);
            case DJ -> DjStation.at(context);
        };
        if (!Set.of(Station.DOOR, Station.CLOAKROOM).contains(pairing.profile().station())) {
            // An earlier pairing may have left one.
            background.run(
                    () -> {
                        context.offlineFolder().dropCopy();
                        return true;
                    },
                    dropped -> {},
                    logged -> {});
        }
        ObservableValue<Boolean> idle = station.idle();
        boolean stampsOffline = station instanceof CounterStation;
        // Losing the network must not wipe a reward's name off the screen, so that news waits for the customer.
        ObservableValue<KioskStatus> shown = Bindings.createObjectBinding(
                () -> (device.status.get().isCutOff() && !idle.getValue())
                                || (stampsOffline && device.status.get() == KioskStatus.OFFLINE)
                        ? KioskStatus.READY
                        : device.status.get(),
                device.status,
                idle);

        ObservableValue<Boolean> offline = device.status.map(status -> stampsOffline && status == KioskStatus.OFFLINE);
        HBox ways = new HBox(
                12,
                Controls.shownWhile(offline, KioskStatusView.retry(text, device::refresh)),
                Controls.shownWhile(offline, KioskStatusView.pairAnew(text, pairAnew)));
        ways.setAlignment(Pos.CENTER);
        view.setTop(Controls.shownWhile(idle, new ShopHeader(device, background)));
        ways.setPadding(new Insets(0, 0, 10, 0));
        view.setBottom(Controls.shownWhile(idle.flatMap(resting -> offline.map(away -> resting && away)), ways));
        running = Subscription.combine(
                shown.subscribe(status -> view.setCenter(
                        status == KioskStatus.READY
                                ? station.view()
                                : KioskStatusView.of(status, text, device::refresh, pairAnew))),
                // Live updates do this at each connection, but a proxy may let no WebSocket through.
                device.status.subscribe(status -> {
                    if (status == KioskStatus.READY && !live.connected().get()) {
                        api.learnAddresses(background);
                    }
                }),
                live.subscribe(device::heard),
                live.lost().subscribe(device::refresh),
                timer.every(
                        DeviceModel.POLL_EVERY,
                        () -> device.poll(live.connected().get())),
                timer.start(background),
                live::close,
                station::close,
                background::close);
        live.start();
        device.refresh();
    }

    @Override
    public void close() {
        running.unsubscribe();
    }
}
