package de.lokaltreu.server.operations.moves;

import static de.lokaltreu.server.schema.Tables.DEPARTURES;
import static de.lokaltreu.server.schema.Tables.TENANTS;

import de.lokaltreu.api.alerts.AlertKind;
import de.lokaltreu.api.audit.CoreAuditAction;
import de.lokaltreu.api.moves.MoveCompletion;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.routing.RequestContext;
import de.lokaltreu.server.kernel.transactions.Actor;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.alerts.Alerts;
import de.lokaltreu.server.platform.area.Areas;
import de.lokaltreu.server.platform.plans.PlanCatalog;
import de.lokaltreu.server.platform.plans.PlanListener;
import de.lokaltreu.server.platform.plans.TenantPlan;
import de.lokaltreu.server.platform.tenants.TenantLocation;
import java.security.MessageDigest;

/** Opens a tenant that has arrived, once the server that it comes from has let go. */
public final class CompleteMove {

    private final Areas areas;
    private final PlanCatalog plans;

    public CompleteMove(Areas areas, PlanCatalog plans) {
        this.areas = areas;
        this.plans = plans;
    }

    /** Anybody may hand the code in. So the first kiosk or phone finishes a move whose app has died. */
    None run(RequestContext request, MoveCompletion completion) {
        UnitOfWork work = request.work();
        if (!work.tryEnter(completion.tenantId()) || work.tenant().getErasedAt() != null) {
            throw Refusal.notFound();
        }
        if (isAwaited(work, completion)) {
            work.locks().forMove();
            if (isAwaited(work, completion)) {
                work.actAs(Actor.SYSTEM);
                open(work);
            }
        }
        TenantLocation.requireHere(work);
        return None.NONE;
    }

    private static boolean isAwaited(UnitOfWork work, MoveCompletion completion) {
        return work.tenant().getArrivingSince() != null
                && MessageDigest.isEqual(work.tenant().getReleaseHash(), Secrets.hash(completion.releaseCode()));
    }

    void open(UnitOfWork work) {
        work.tenant()
                .from(work.sql()
                        .update(TENANTS)
                        .setNull(TENANTS.MOVING_UNTIL)
                        .setNull(TENANTS.MOVED_AT)
                        .setNull(TENANTS.ARRIVING_SINCE)
                        .setNull(TENANTS.RELEASE_HASH)
                        .set(TENANTS.ARRIVED_AT, work.now())
                        .returning()
                        .fetchSingle());
        work.sql().deleteFrom(DEPARTURES).execute();
        TenantPlan.recordForInvoice(work);
        areas.all(PlanListener.class).forEach(listener -> listener.planChanged(work, plans.of(work)));
        work.audit(CoreAuditAction.ARRIVED, work.tenantId());
        Alerts.raise(work, AlertKind.ARRIVED, null);
    }
}
