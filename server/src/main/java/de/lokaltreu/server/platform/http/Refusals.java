package de.lokaltreu.server.platform.http;

import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.platform.alerts.FailedScans;
import de.lokaltreu.server.platform.limits.RateLimit;
import de.lokaltreu.server.platform.limits.RateLimits;
import de.lokaltreu.server.platform.routing.Call;
import de.lokaltreu.server.platform.routing.Endpoint;
import de.lokaltreu.server.platform.work.Refusal;
import de.lokaltreu.server.platform.work.Transactions;
import de.lokaltreu.server.platform.work.Work;
import de.lokaltreu.server.schema.tables.records.AuditEntriesRecord;
import java.util.List;
import java.util.function.Consumer;

/** What remains of a refused request after its rollback, each in a transaction of its own. */
public final class Refusals {
    private final Transactions transactions;
    private final RateLimits limits;

    public Refusals(Transactions transactions, RateLimits limits) {
        this.transactions = transactions;
        this.limits = limits;
    }

    void finishSteps(Call call) {
        call.stepsIfRefused().forEach(step -> afterwards(call, step));
    }

    /** Logs the attempt in its tenant, if the request got far enough to have one. */
    void log(Call call, Endpoint<?, ?> endpoint, Refusal refusal) {
        Work refused = call.work();
        if (endpoint.refusalAction().isEmpty() || refused.enteredTenant().isEmpty()) {
            return;
        }
        if (limits.trySpend(
                        RateLimit.LOGGED_REFUSALS,
                        List.of(refused.tenantId(), refused.actor().type()))
                .isPresent()) {
            return;
        }
        afterwards(call, work -> {
            if (work.tryEnter(refused.tenantId())) {
                work.actAs(refused.actor());
                AuditEntriesRecord entry = work.audit(endpoint.refusalAction().get(), null);
                entry.setResult(refusal.code().name());
                entry.setJti(call.jti());
                if (FailedScans.REFUSALS.contains(refusal.code())) {
                    work.wake(FailedScans.CHECK);
                }
            }
        });
    }

    private void afterwards(Call call, Consumer<Work> step) {
        transactions.run(call.client().origin(), work -> {
            step.accept(work);
            return None.NONE;
        });
    }
}
