package de.lokaltreu.admin.lock;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.admin.state.RemoteValue;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.client.LiveUpdates;
import de.lokaltreu.desktop.client.Refused;
import de.lokaltreu.desktop.counter.Counter;
import de.lokaltreu.desktop.counter.WaitingStamps;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeLevel;
import de.lokaltreu.desktop.look.StatusPanel;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.Callable;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The counter of a locked app. It calls the server as a device, never as the owner. */
public final class LockedCounterView extends StackPane {
    private static final Duration RETRY = Duration.ofSeconds(10);

    private final Ui ui;

    /** {@code device} may block, and is asked again until it succeeds. */
    public LockedCounterView(Ui ui, Scope scope, Clock clock, Callable<AppCounter> device) {
        this.ui = ui;
        getChildren().add(StatusPanel.loading(ui.text("load.pending")));
        RemoteValue<AppCounter> client = new RemoteValue<>(scope.background(), device);
        client.onValue(counter -> serve(counter, scope, clock));
        client.failure().subscribe(failure -> {
            if (failure != null) {
                getChildren().setAll(closed(reasonFor(failure)));
            }
        });
        scope.every(RETRY, () -> {
            if (client.failure().get() != null) {
                client.reload();
            }
        });
        client.reload();
    }

    private void serve(AppCounter device, Scope scope, Clock clock) {
        ApiClient api = device.api();
        WaitingStamps waiting = device.waitingStamps(scope, clock);
        scope.every(WaitingStamps.SEND_EVERY, waiting::send);
        LiveUpdates live = new LiveUpdates(api, scope.background());
        Counter counter = new Counter(
                api,
                scope.pendingActions(),
                live,
                scope.background(),
                clock,
                ui.messages().locale(),
                Counter.Operator.STAFF,
                waiting);
        scope.onClose(live::close);
        scope.onClose(counter::close);
        live.refusal()
                .subscribe(
                        refusal -> getChildren().setAll(refusal == null ? counter.view() : closed(reasonFor(refusal))));
        live.start();
    }

    private String reasonFor(Exception failure) {
        return failure instanceof Refused refusal
                ? reasonFor(refusal.code())
                : UserFacingException.sentence(failure, ui.messages());
    }

    private String reasonFor(ErrorCode refusal) {
        if (refusal == CoreError.DEVICE_UNKNOWN) {
            return ui.text("lock.counter.deleted");
        }
        return refusal == CoreError.PLAN_NOT_ALLOWED
                ? ui.text("lock.counter.planFull")
                : ui.messages().sentence(refusal);
    }

    private Node closed(String reason) {
        return Controls.named(
                "counter-closed",
                new StatusPanel(NoticeLevel.WARNING, Feather.SLASH, ui.text("lock.counter.closed"), reason));
    }
}
