package de.lokaltreu.server.platform.clock;

import static de.lokaltreu.server.schema.Tables.CLOCK_READINGS;
import static de.lokaltreu.server.schema.Tables.TENANTS;

import de.lokaltreu.api.alerts.AlertKind;
import de.lokaltreu.api.alerts.AlertRoutes;
import de.lokaltreu.api.audit.CoreAuditAction;
import de.lokaltreu.api.live.CoreLiveEvent;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.routing.Endpoints;
import de.lokaltreu.server.kernel.transactions.Presence;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.alerts.Alerts;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;

/** Holds the clean-up when the clock has jumped, because a wrong date would delete what is still young. */
public final class ClockJumpDetector {
    /** Servers differ a little, and time services correct by a little. */
    private static final Duration BACKWARDS = Duration.ofMinutes(5);

    private static final Duration FORWARDS = Duration.ofDays(30);

    private ClockJumpDetector() {}

    public static void addTo(Endpoints endpoints) {
        endpoints.add(AlertRoutes.CONFIRM_CLOCK, request -> release(request.work()));
    }

    public static None look(UnitOfWork work) {
        work.sql()
                .insertInto(CLOCK_READINGS)
                .set(CLOCK_READINGS.SEEN_AT, work.now())
                .onConflictDoNothing()
                .execute();
        Instant before =
                work.sql().selectFrom(CLOCK_READINGS).forUpdate().fetchSingle().getSeenAt();
        work.sql()
                .update(CLOCK_READINGS)
                .set(CLOCK_READINGS.SEEN_AT, work.now())
                .execute();
        if (work.now().isBefore(before.minus(BACKWARDS)) || work.now().isAfter(before.plus(FORWARDS))) {
            for (UUID tenantId : work.allTenants()) {
                work.enter(tenantId);
                hold(work);
            }
        }
        return None.NONE;
    }

    private static void hold(UnitOfWork work) {
        if (work.sql()
                                .update(TENANTS)
                                .set(TENANTS.CLEAN_UP_HELD, true)
                                .where(TENANTS.CLEAN_UP_HELD.isFalse(), TENANTS.ERASED_AT.isNull())
                                .execute()
                        > 0
                && work.presence() == Presence.HERE) {
            work.audit(CoreAuditAction.CLEAN_UP_HELD, null);
            Alerts.raise(work, AlertKind.CLOCK_JUMPED, null);
        }
    }

    /** The owner's or the operator's word that the clock is right. */
    public static None release(UnitOfWork work) {
        if (work.sql()
                        .update(TENANTS)
                        .set(TENANTS.CLEAN_UP_HELD, false)
                        .where(TENANTS.CLEAN_UP_HELD.isTrue())
                        .execute()
                > 0) {
            work.audit(CoreAuditAction.CLEAN_UP_RELEASED, null);
            work.afterCommit().announce(Topic.ownerOf(work.tenantId()), CoreLiveEvent.ATTENTION_CHANGED, null);
        }
        return None.NONE;
    }
}
