package de.lokaltreu.server.platform.alerts;

import static de.lokaltreu.server.schema.Tables.ALERTS;

import de.lokaltreu.api.alerts.AlertKind;
import de.lokaltreu.api.live.LiveEvent;
import de.lokaltreu.api.live.LiveEventType;
import de.lokaltreu.api.status.RegistrationMode;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.server.kernel.crypto.FolderToken;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.LiveEvents;
import de.lokaltreu.server.kernel.live.LiveSignal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.transactions.Presence;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.tenants.CurrentTenant;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Who looks after the server itself: on a shop's PC the owners, and on a hosted service the operator, who reads the log. */
public final class ServerAdmins {
    private final boolean hosted;
    private final LiveEvents live;
    private final FolderToken folderToken;

    public ServerAdmins(RegistrationMode registration, LiveEvents live, FolderToken folderToken) {
        this.hosted = registration == RegistrationMode.OPEN;
        this.live = live;
        this.folderToken = folderToken;
    }

    public boolean isHosted() {
        return hosted;
    }

    /** What holds for all tenants is changed only by an owner who can also read the data folder. */
    public void requireOne(String givenFolderToken) {
        if (hosted) {
            throw Refusal.of(CoreError.SET_BY_OPERATOR);
        }
        if (!folderToken.is(givenFolderToken)) {
            throw Refusal.of(CoreError.FORBIDDEN, "folderToken is not the one in the server's data folder");
        }
    }

    /** Leaves the last tenant in scope. */
    public void alertOnceADay(UnitOfWork work, AlertKind kind, @Nullable String subject) {
        for (UUID tenantId : hosted ? List.<UUID>of() : work.allTenants()) {
            work.enter(tenantId);
            if (work.presence() == Presence.HERE
                    && CurrentTenant.ownersEmail(work).isPresent()) {
                Alerts.raiseUnless(
                        work, kind, subject, ALERTS.AT.between(work.now().minus(Duration.ofDays(1)), work.now()));
            }
        }
    }

    public void tell(LiveEventType eventType) {
        if (!hosted) {
            live.publish(new LiveSignal.Tell(Topic.ALL_OWNERS, LiveEvent.of(eventType, null)));
        }
    }
}
