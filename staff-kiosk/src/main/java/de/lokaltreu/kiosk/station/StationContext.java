package de.lokaltreu.kiosk.station;

import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.client.Background;
import de.lokaltreu.desktop.client.LiveUpdates;
import de.lokaltreu.desktop.client.PendingActions;
import de.lokaltreu.desktop.client.UiTimer;
import de.lokaltreu.desktop.counter.Counter;
import de.lokaltreu.desktop.counter.WaitingStamps;
import de.lokaltreu.desktop.text.MessageBundle;
import de.lokaltreu.kiosk.storage.OfflineFolder;
import java.time.Clock;
import java.util.function.Supplier;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javax.print.PrintService;
import org.jspecify.annotations.Nullable;

/**
 * What the shell hands to a station, and ends with the session.
 *
 * @param camera the name of the camera that this kiosk prefers
 * @param printer looks for the printer, which is slow, and gives null where there is none
 * @param cutOff whether the server is out of reach
 * @param lockedOut whether the server has locked or deleted this device, or suspended its tenant
 * @param onFailure to be run when a request fails, whose cause may concern the whole kiosk, such as a locked device
 */
public record StationContext(
        ApiClient api,
        PendingActions pendingActions,
        LiveUpdates live,
        Background background,
        UiTimer timer,
        Clock clock,
        MessageBundle text,
        StringProperty camera,
        Supplier<@Nullable PrintService> printer,
        OfflineFolder offlineFolder,
        ObservableValue<Boolean> cutOff,
        ObservableValue<Boolean> lockedOut,
        Runnable onFailure) {

    public Counter counter(Counter.Operator operator, @Nullable WaitingStamps waiting) {
        return new Counter(api, pendingActions, live, background, clock, text.locale(), operator, waiting);
    }
}
