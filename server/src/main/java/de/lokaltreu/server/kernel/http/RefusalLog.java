package de.lokaltreu.server.kernel.http;

import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.limits.CoreRateLimit;
import de.lokaltreu.server.kernel.limits.RateLimits;
import de.lokaltreu.server.kernel.routing.Endpoint;
import de.lokaltreu.server.kernel.routing.RequestContext;
import de.lokaltreu.server.kernel.transactions.Presence;
import de.lokaltreu.server.kernel.transactions.Transactions;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.AuditEntriesRecord;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** What remains of a refused request after its rollback, each in a transaction of its own. */
public final class RefusalLog {
    private final Transactions transactions;
    private final RateLimits limits;
    private final BiConsumer<UnitOfWork, ErrorCode> listener;

    /** The listener hears of each refusal that is logged, within that transaction. */
    public RefusalLog(Transactions transactions, RateLimits limits, BiConsumer<UnitOfWork, ErrorCode> listener) {
        this.listener = listener;
        this.transactions = transactions;
        this.limits = limits;
    }

    void finishSteps(RequestContext request) {
        request.stepsIfRefused().forEach(step -> afterwards(request, step));
    }

    /** Logs the attempt in its tenant, if the request got far enough to have one. */
    void log(RequestContext request, Endpoint<?, ?> endpoint, Refusal refusal) {
        UnitOfWork refused = request.work();
        if (endpoint.refusalAction().isEmpty()
                || refused.enteredTenant().isEmpty()
                || refused.presence() != Presence.HERE) {
            return;
        }
        if (limits.trySpend(
                        CoreRateLimit.LOGGED_REFUSALS,
                        List.of(refused.tenantId(), refused.actor().type()))
                .isPresent()) {
            return;
        }
        afterwards(request, work -> {
            if (work.tryEnter(refused.tenantId())) {
                work.actAs(refused.actor());
                AuditEntriesRecord entry = work.audit(endpoint.refusalAction().get(), null);
                entry.setResult(refusal.code().name());
                entry.setJti(request.jti());
                listener.accept(work, refusal.code());
            }
        });
    }

    private void afterwards(RequestContext request, Consumer<UnitOfWork> step) {
        transactions.run(request.client().origin(), work -> {
            step.accept(work);
            return None.NONE;
        });
    }
}
