package de.lokaltreu.server.kernel.http;

import static java.util.Objects.requireNonNull;

import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.Caller;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Headers;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.api.wire.Upload;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.limits.CoreRateLimit;
import de.lokaltreu.server.kernel.limits.RateLimit;
import de.lokaltreu.server.kernel.limits.Workload;
import de.lokaltreu.server.kernel.routing.Endpoint;
import de.lokaltreu.server.kernel.routing.Endpoint.Anonymous;
import de.lokaltreu.server.kernel.routing.RateLimitBudget;
import de.lokaltreu.server.kernel.routing.RateLimitBudget.Counts;
import de.lokaltreu.server.kernel.routing.RemoteClient;
import de.lokaltreu.server.kernel.routing.RequestContext;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.TenantsRecord;
import io.javalin.http.Context;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jooq.exception.DataAccessException;
import org.jspecify.annotations.Nullable;

/** The way of one request: caller, input, limits, action and idempotency record in one transaction. */
final class RequestProcessor<I, O> {
    private final RequestPipeline pipeline;
    private final Endpoint<I, O> endpoint;
    private final Context http;
    private final RemoteClient client;
    private final RateLimitBudget budget;
    private final AsyncTransfer transfer;
    private final SpoolBuffer body;
    private @Nullable RequestContext request;
    private @Nullable Idempotency idempotency;
    private @Nullable SuccessResponse made;
    private boolean paused;
    private Runnable endTurn = () -> {};

    RequestProcessor(RequestPipeline pipeline, Endpoint<I, O> endpoint, Context http) {
        this.pipeline = pipeline;
        this.endpoint = endpoint;
        this.http = http;
        this.client = pipeline.origin(http).client();
        this.budget = new RateLimitBudget(pipeline.limits());
        this.transfer = AsyncTransfer.of(http);
        this.body = transfer.newBuffer();
    }

    /** Already complete for an ordinary request whose body came with its headers. */
    CompletableFuture<SuccessResponse> answer() {
        Route<I, O> route = endpoint.route();
        int limit = RequestInput.mostBytes(endpoint);
        if (route.inputIsQuery() || (!takesFile() && hasBodyArrived(limit))) {
            return answerInTurn();
        }
        admitBeforeBody();
        return transfer.body()
                .readRest(body, limit)
                .exceptionallyCompose(failure -> CompletableFuture.failedFuture(
                        failure instanceof Refusal refusal
                                ? RequestObserver.resume(http, () -> settle(refusal))
                                : failure))
                .thenCompose(whole -> RequestObserver.resume(http, this::answerInTurn));
    }

    private boolean hasBodyArrived(int limit) {
        try {
            return transfer.body().readArrived(body, limit);
        } catch (Refusal unreadable) {
            throw settle(unreadable);
        }
    }

    private boolean takesFile() {
        return endpoint.route().input() == Binary.class || endpoint.route().input() == Upload.class;
    }

    /** The caller is checked again with the action, since it may be locked out while its body is on the way. */
    private void admitBeforeBody() {
        if (endpoint.route().callers().contains(Caller.ANYONE)) {
            return;
        }
        pipeline.loadShedder().run(() -> {
            try {
                return pipeline.transactions().run(client.origin(), work -> {
                    RequestContext started = new RequestContext(http, client, work, budget);
                    request = started;
                    pipeline.authenticators().authenticate(started, endpoint.route());
                    requireOpen(work);
                    // A retry is answered even past the caller's limit, and only its body tells that it is one.
                    if (keyOf(started) == null) {
                        spendCallerLimit(work);
                    }
                    return None.NONE;
                });
            } catch (Refusal refusal) {
                throw settle(refusal);
            } finally {
                budget.refundAll();
            }
        });
    }

    private CompletableFuture<SuccessResponse> answerInTurn() {
        Optional<Workload> workload = endpoint.workload();
        if (workload.isPresent()) {
            return pipeline.bulkheads().of(workload.get()).inTurn(() -> RequestObserver.resume(http, this::answerNow));
        }
        // A server that is merely busy must not be taken for dead.
        return CompletableFuture.completedFuture(
                endpoint.anonymousTreatment() == Anonymous.FREE
                        ? answerNow()
                        : pipeline.loadShedder().run(this::answerNow));
    }

    private SuccessResponse answerNow() {
        try {
            endpoint.addressLimit().ifPresent(each -> budget.spend(each.limit(), client.network(), each.counts()));
            paused = endpoint.needsCluster() && !pipeline.cluster().answerNow();
            SuccessResponse answer = commit();
            budget.succeeded();
            return endpoint.laterAnswer()
                    .map(later -> pipeline.transactions()
                            .fromTenant(requireNonNull(request).work().tenantId(), later))
                    .map(result -> SuccessResponse.of(endpoint.route(), result, answer.cookies(), transfer.newBuffer()))
                    .orElse(answer);
        } catch (Refusal refusal) {
            return replayOrRefuse(refusal);
        } catch (RuntimeException | Error failure) {
            budget.refundAll();
            throw failure;
        } finally {
            endTurn.run();
        }
    }

    private SuccessResponse commit() {
        try {
            return endpoint.runsOnSnapshot()
                    ? pipeline.transactions().runOnSnapshot(client.origin(), this::attempt)
                    : pipeline.transactions().run(client.origin(), this::attempt);
        } catch (DataAccessException failure) {
            if (idempotency == null || !Idempotency.isCollision(failure)) {
                throw failure;
            }
            if (!pipeline.transactions().run(client.origin(), idempotency::forgetIfExpired)) {
                throw Refusal.of(CoreError.IDEMPOTENCY_KEY_REUSED);
            }
            budget.refundAll();
            return commit();
        }
    }

    private SuccessResponse attempt(UnitOfWork work) {
        Route<I, O> route = endpoint.route();
        RequestContext started = new RequestContext(http, client, work, budget);
        request = started;
        if (!route.inputIsQuery() && !endpoint.isOpenDuringMove()) {
            work.holdOffMoves();
        }
        String caller = pipeline.authenticators().authenticate(started, route);
        String key = keyOf(started);
        I input = RequestInput.read(http, endpoint, body);
        endpoint.turnOf(input).ifPresent(jti -> endTurn = pipeline.cluster().takeTurn(jti));
        enterTenant(started, input);
        if (key != null) {
            String scope = caller + " " + http.path() + (route.method().equals("POST") ? "" : " " + route.method());
            idempotency = retryScope(work, input)
                    .map(tenantId -> new Idempotency(tenantId, scope, key, RequestInput.identityOf(input, body)))
                    .orElse(null);
        }
        if (isReplayOnly() && !wasDownloadAnswered(work)) {
            throw Refusal.of(CoreError.NOT_FOUND, "No request with this key has succeeded");
        }
        if (paused) {
            throw Refusal.retryAfter(CoreError.TOKEN_ISSUE_PAUSED, Duration.ofSeconds(2));
        }
        spendCallerLimit(work);

        O result = endpoint.act(started, input);

        SuccessResponse answer = SuccessResponse.of(route, result, started.cookiesToSet(), transfer.newBuffer());
        made = answer;
        if (idempotency != null) {
            idempotency.remember(work, StoredResponse.of(answer, endpoint.isDownload()));
        }
        // Last, so that a request which is going to be refused never holds any of the tenant's budget.
        endpoint.tenantLimit().ifPresent(limit -> budget.spend(limit, work.tenantId(), Counts.SUCCESSES));
        if (!started.isProven() && endpoint.anonymousTreatment() == Anonymous.COUNTED) {
            budget.spend(CoreRateLimit.PUBLIC_REQUESTS, client.network(), Counts.ATTEMPTS);
        }
        return answer;
    }

    /** Null where the request is not to be remembered. */
    private @Nullable String keyOf(RequestContext started) {
        boolean dryRun = endpoint.route().input() == Upload.class && MultipartParser.isDryRun(http);
        return !dryRun && (endpoint.route().needsKey() || offersKey()) ? Idempotency.keyOf(started) : null;
    }

    private void spendCallerLimit(UnitOfWork work) {
        endpoint.callerLimit()
                .ifPresent(each -> work.actor()
                        .as(each.caller())
                        .ifPresent(id -> budget.spend(each.limit(), id, Counts.ATTEMPTS)));
    }

    /** A device sends a key with every request, as part of its proof, so there it asks for nothing to be remembered. */
    private boolean offersKey() {
        String method = endpoint.route().method();
        boolean overwrites = !method.equals("GET") && !method.equals("POST");
        return (endpoint.honoursKey() || (overwrites && http.header(Headers.DEVICE_PROOF) == null))
                && http.header(Headers.IDEMPOTENCY_KEY) != null;
    }

    /** Then it may have to be read anew. Its record collides with the first one's, so nothing is changed. */
    private boolean wasDownloadAnswered(UnitOfWork work) {
        return endpoint.isDownload()
                && idempotency != null
                && idempotency.firstAnswer(work).isPresent();
    }

    private boolean isReplayOnly() {
        return "true".equals(http.header(Headers.REPLAY_ONLY));
    }

    private void enterTenant(RequestContext started, I input) {
        endpoint.tenantSource().ifPresent(source -> {
            if (!source.find()
                    .apply(started, input)
                    .map(started.work()::tryEnter)
                    .orElse(false)) {
                throw Refusal.of(source.otherwise());
            }
        });
        requireOpen(started.work());
    }

    /** The tenant that keeps the request's idempotency record. */
    private Optional<UUID> retryScope(UnitOfWork work, I input) {
        return endpoint.retryScope()
                .map(named -> named.apply(input))
                .orElseGet(() -> Optional.of(
                        work.enteredTenant().map(TenantsRecord::getId).orElse(UnitOfWork.NO_TENANT)));
    }

    private void requireOpen(UnitOfWork work) {
        if (work.enteredTenant().isPresent() && !endpoint.isOpenDuringMove()) {
            pipeline.tenantCheck().requireOpen(work, endpoint.requiredArea());
        }
    }

    private SuccessResponse replayOrRefuse(Refusal refusal) {
        Optional<StoredResponse> first;
        try {
            first = idempotency == null
                    ? Optional.empty()
                    : pipeline.transactions().run(client.origin(), idempotency::firstAnswer);
        } catch (Refusal otherBody) {
            throw settle(otherBody);
        }
        // A download that was too large to keep has just been read anew, in a transaction that was rolled back.
        SuccessResponse answer = first.flatMap(
                        stored -> stored.restoredIn(transfer.newBuffer()).or(() -> Optional.ofNullable(made)))
                .orElseThrow(() -> settle(refusal));
        budget.refundAll();
        return answer;
    }

    /** Counts and logs a refusal. An address past its limit gets 429 instead, and leaves no trace. */
    private Refusal settle(Refusal refusal) {
        boolean counted = budget.refused(refusal.code());
        if (request != null) {
            pipeline.refusals().finishSteps(request);
        }
        if (!counted && (request == null || !request.isProven()) && endpoint.anonymousTreatment() != Anonymous.FREE) {
            RateLimit limit = refusal.isRoutine() ? CoreRateLimit.PUBLIC_REQUESTS : CoreRateLimit.ADDRESS;
            pipeline.limits().trySpend(limit, client.network()).ifPresent(wait -> {
                throw Refusal.retryAfter(CoreError.RATE_LIMITED, wait);
            });
        }
        if (request != null && !isReplayOnly()) {
            pipeline.refusals().log(request, endpoint, refusal);
        }
        return refusal;
    }
}
