package de.lokaltreu.server.kernel.routing;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.audit.ActorType;
import de.lokaltreu.api.audit.AuditAction;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.api.wire.Upload;
import de.lokaltreu.server.kernel.files.UploadedFile;
import de.lokaltreu.server.kernel.limits.RateLimit;
import de.lokaltreu.server.kernel.limits.Workload;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A route with its action, and what the platform does around that action. */
public final class Endpoint<I, O> {

    /** How a request without a signed-in caller counts against its address. */
    public enum Anonymous {
        /** It counts unless the action marks it as proven: a success as a public request, a refusal as the address's. */
        COUNTED,
        /** It carries a code that cannot be guessed, so it counts only when refused. */
        PROVEN_BY_CODE,
        /** It has a limit of its own, or must stay readable as the imprint must, so it counts only when refused. */
        REFUSALS_ONLY,
        /** It never counts. */
        FREE
    }

    /** How a request finds its tenant from a code in its body, and the refusal when it does not. */
    public record TenantSource<I>(BiFunction<RequestContext, I, Optional<UUID>> find, ErrorCode otherwise) {}

    /** A limit on each caller of one type. */
    public record CallerLimit(ActorType caller, RateLimit limit) {}

    /** A limit on each address, which is spent before any work is done. */
    public record AddressLimit(RateLimit limit, RateLimitBudget.Counts counts) {}

    private final Route<I, O> route;
    private final String name;
    private final BiFunction<RequestContext, I, O> action;
    private final RequiredArea requiredArea;
    private Anonymous anonymous = Anonymous.COUNTED;
    private @Nullable TenantSource<I> tenantSource;
    private @Nullable CallerLimit callerLimit;
    private @Nullable RateLimit tenantLimit;
    private @Nullable AuditAction refusalAction;
    private @Nullable Function<UnitOfWork, O> laterAnswer;
    private @Nullable Function<I, Optional<UUID>> turn;
    private @Nullable Function<I, Optional<UUID>> retryScope;
    private @Nullable AddressLimit addressLimit;
    private @Nullable Workload workload;
    private boolean download;
    private boolean honoursKey;
    private boolean needsCluster;

    private boolean openAtFormerAddress;
    private boolean openDuringMove;
    private boolean onSnapshot;
    private int mostStreamedBytes;
    private int otherStatus;

    Endpoint(Route<I, O> route, BiFunction<RequestContext, I, O> action, RequiredArea requiredArea) {
        this.route = route;
        this.name = route.toString();
        this.action = action;
        this.requiredArea = requiredArea;
        this.workload = route.input() == Binary.class || route.input() == Upload.class ? Workload.LARGE : null;
    }

    public Endpoint<I, O> anonymous(Anonymous treatment) {
        anonymous = treatment;
        return this;
    }

    public Endpoint<I, O> tenantFrom(BiFunction<RequestContext, I, Optional<UUID>> find, ErrorCode otherwise) {
        tenantSource = new TenantSource<>(find, otherwise);
        return this;
    }

    /** For an action that enters its tenant itself: the tenant that keeps its idempotency records, if the input names one. */
    public Endpoint<I, O> remembersRetriesIn(Function<I, Optional<UUID>> tenant) {
        retryScope = tenant;
        return this;
    }

    /** Counts every attempt of such a caller. */
    public Endpoint<I, O> limitEach(ActorType caller, RateLimit limit) {
        callerLimit = new CallerLimit(caller, limit);
        return this;
    }

    /** Counts every attempt of an address. */
    public Endpoint<I, O> limitAddress(RateLimit limit) {
        addressLimit = new AddressLimit(limit, RateLimitBudget.Counts.ATTEMPTS);
        return anonymous(Anonymous.REFUSALS_ONLY);
    }

    /** For a code that could be guessed. Only wrong ones count, and an address past the limit gets no try at all. */
    public Endpoint<I, O> limitGuesses(RateLimit limit) {
        addressLimit = new AddressLimit(limit, RateLimitBudget.Counts.FAILURES);
        workload = requireNonNullElse(workload, Workload.CODE_CHECK);
        return anonymous(Anonymous.REFUSALS_ONLY);
    }

    /** For a route that hashes a password for anyone. It must spend a limit of the address, or its action must. */
    public Endpoint<I, O> hashingPassword() {
        workload = Workload.PASSWORD;
        return anonymous(Anonymous.REFUSALS_ONLY);
    }

    public Optional<AddressLimit> addressLimit() {
        return Optional.ofNullable(addressLimit);
    }

    /** Counts successes alone, or a stranger could use up the tenant's budget. */
    public Endpoint<I, O> limitTenant(RateLimit limit) {
        tenantLimit = limit;
        return this;
    }

    public Endpoint<I, O> logRefusalsAs(AuditAction attempted) {
        refusalAction = attempted;
        return this;
    }

    /** For a change that takes effect with its commit. The route must be one without an idempotency key. */
    public Endpoint<I, O> answerAfterCommit(Function<UnitOfWork, O> answer) {
        laterAnswer = answer;
        return this;
    }

    /** Answers at an address that the server had before, even once HTTPS is enforced. */
    public Endpoint<I, O> alsoAtFormerAddress() {
        openAtFormerAddress = true;
        return this;
    }

    /** Answers whether or not its tenant lives here and is open, so the action has to check that itself. */
    public Endpoint<I, O> alsoDuringMove() {
        openDuringMove = true;
        return this;
    }

    public boolean isOpenDuringMove() {
        return openDuringMove;
    }

    /** For an export whose tables must agree with each other. */
    public Endpoint<I, O> onSnapshot() {
        onSnapshot = true;
        return this;
    }

    public boolean runsOnSnapshot() {
        return onSnapshot;
    }

    Endpoint<I, O> streamingUpTo(int bytes) {
        mostStreamedBytes = bytes;
        workload = Workload.ARRIVAL;
        return this;
    }

    Endpoint<I, O> orAnswering(int status) {
        otherStatus = status;
        return this;
    }

    /** Present where the action may answer with an {@link EmptyAnswer}. */
    public Optional<Integer> otherStatus() {
        return Optional.of(otherStatus).filter(status -> status > 0);
    }

    /** Present where the input is an {@link UploadedFile}. */
    public Optional<Integer> mostStreamedBytes() {
        return Optional.of(mostStreamedBytes).filter(bytes -> bytes > 0);
    }

    public Optional<Function<UnitOfWork, O>> laterAnswer() {
        return Optional.ofNullable(laterAnswer);
    }

    public boolean isOpenAtFormerAddress() {
        return openAtFormerAddress;
    }

    /** In a cluster, requests about the same code take turns before they go to the database. */
    public Endpoint<I, O> takingTurnsOn(Function<I, Optional<UUID>> jti) {
        turn = jti;
        return this;
    }

    /** Refused with {@code TOKEN_ISSUE_PAUSED} while a cluster's Redis is away. */
    public Endpoint<I, O> pausedWithoutCluster() {
        needsCluster = true;
        return this;
    }

    /** For a route that needs no idempotency key, but gives a retry with one the first answer. */
    public Endpoint<I, O> honouringKey() {
        honoursKey = true;
        return this;
    }

    public boolean honoursKey() {
        return honoursKey;
    }

    /** For what reads many rows. All such routes share one narrow bulkhead. */
    public Endpoint<I, O> asReport() {
        workload = Workload.REPORT;
        return this;
    }

    /** For what needs much of the heap. A route that takes a picture or files is one without saying so. */
    public Endpoint<I, O> asLarge() {
        workload = Workload.LARGE;
        return this;
    }

    /** A report that may be too large to keep for a retry. The retry then gets it read anew, and changes nothing. */
    public Endpoint<I, O> asDownload() {
        download = true;
        return asReport();
    }

    public boolean isDownload() {
        return download;
    }

    public Optional<Workload> workload() {
        return Optional.ofNullable(workload);
    }

    public Optional<UUID> turnOf(I input) {
        return turn == null ? Optional.empty() : turn.apply(input);
    }

    public boolean needsCluster() {
        return needsCluster;
    }

    /** Method and path. */
    public String name() {
        return name;
    }

    public Route<I, O> route() {
        return route;
    }

    public O act(RequestContext request, I input) {
        return action.apply(request, input);
    }

    /** One of these must be on, unless there are none. */
    public RequiredArea requiredArea() {
        return requiredArea;
    }

    public Anonymous anonymousTreatment() {
        return anonymous;
    }

    public Optional<TenantSource<I>> tenantSource() {
        return Optional.ofNullable(tenantSource);
    }

    public Optional<Function<I, Optional<UUID>>> retryScope() {
        return Optional.ofNullable(retryScope);
    }

    public Optional<CallerLimit> callerLimit() {
        return Optional.ofNullable(callerLimit);
    }

    public Optional<RateLimit> tenantLimit() {
        return Optional.ofNullable(tenantLimit);
    }

    public Optional<AuditAction> refusalAction() {
        return Optional.ofNullable(refusalAction);
    }
}
