package de.lokaltreu.server.platform.alerts;

import static de.lokaltreu.server.schema.Tables.ALERTS;

import de.lokaltreu.api.alerts.Alert;
import de.lokaltreu.api.alerts.AlertQuery;
import de.lokaltreu.api.alerts.AlertRoutes;
import de.lokaltreu.api.alerts.AlertsRead;
import de.lokaltreu.api.alerts.Attention;
import de.lokaltreu.api.live.LiveEvent;
import de.lokaltreu.api.mail.MailStatus;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.platform.live.Topic;
import de.lokaltreu.server.platform.mail.MailSetUp;
import de.lokaltreu.server.platform.retention.ClockWatch;
import de.lokaltreu.server.platform.routing.Call;
import de.lokaltreu.server.platform.routing.Cursor;
import de.lokaltreu.server.platform.routing.Endpoints;
import de.lokaltreu.server.platform.work.Refusal;
import de.lokaltreu.server.platform.work.Work;
import de.lokaltreu.server.schema.tables.records.AlertsRecord;
import java.util.List;
import org.jooq.impl.DSL;

/** The owner reads the alerts. */
public final class AlertEndpoints {
    private AlertEndpoints() {}

    public static void addTo(Endpoints endpoints, MailSetUp mail) {
        endpoints.add(AlertRoutes.LIST, AlertEndpoints::list);
        endpoints.add(AlertRoutes.MARK_READ, AlertEndpoints::markRead);
        endpoints.add(AlertRoutes.ATTENTION, call -> attention(call.work(), mail.status(call.work())));
        endpoints.add(AlertRoutes.CONFIRM_CLOCK, call -> ClockWatch.release(call.work()));
    }

    private static Page<Alert> list(Call call, AlertQuery query) {
        List<Alert> alerts = call.sql()
                .selectFrom(ALERTS)
                .where(Cursor.after(query.cursor(), ALERTS.AT, ALERTS.ID))
                .orderBy(ALERTS.AT.desc(), ALERTS.ID.desc())
                .limit(Cursor.PAGE_SIZE + 1)
                .fetch(row -> new Alert(row.getId(), row.getAt(), row.getKind(), row.getSubject(), row.getRead()));
        return Cursor.page(alerts, alert -> new Cursor(alert.at(), alert.id()));
    }

    private static None markRead(Call call, AlertsRead read) {
        AlertsRecord newest =
                call.sql().fetchOptional(ALERTS, ALERTS.ID.eq(read.upTo())).orElseThrow(Refusal::notFound);
        call.sql()
                .update(ALERTS)
                .set(ALERTS.READ, true)
                .where(ALERTS.READ.isFalse(), DSL.row(ALERTS.AT, ALERTS.ID).le(newest.getAt(), newest.getId()))
                .execute();
        call.work().announce(Topic.ownerOf(call.work().tenantId()), LiveEvent.ATTENTION_CHANGED, null);
        return None.NONE;
    }

    private static Attention attention(Work work, MailStatus mail) {
        return new Attention(
                work.sql().fetchCount(ALERTS, ALERTS.READ.isFalse()),
                mail.setUp() && mail.lastSentAt() != null && mail.failure() == null,
                work.tenant().getCleanUpHeld(),
                work.now());
    }
}
