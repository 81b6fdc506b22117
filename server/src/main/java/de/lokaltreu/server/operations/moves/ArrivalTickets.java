package de.lokaltreu.server.operations.moves;

import static de.lokaltreu.server.schema.Tables.ARRIVAL_TICKETS;
import static de.lokaltreu.server.schema.Tables.MEMBERSHIPS;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.live.LiveHello;
import de.lokaltreu.api.moves.ArrivalRequest;
import de.lokaltreu.api.plans.PlanName;
import de.lokaltreu.api.wire.Caller;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Headers;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.routing.Authenticator;
import de.lokaltreu.server.kernel.routing.RequestContext;
import de.lokaltreu.server.kernel.transactions.Transactions;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.accounts.SetupToken;
import de.lokaltreu.server.platform.accounts.SignUp;
import de.lokaltreu.server.platform.alerts.ServerAdmins;
import de.lokaltreu.server.schema.tables.records.ArrivalTicketsRecord;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Decides who may bring a tenant here, before any counter has to stand still for it. */
public final class ArrivalTickets implements Authenticator {

    /** Enough for a large shop on a slow line. */
    static final Duration LIFETIME = Duration.ofHours(6);

    private final Transactions transactions;
    private final SignUp signUp;
    private final ServerAdmins serverAdmins;
    private final int schemaVersion;

    public ArrivalTickets(Transactions transactions, SignUp signUp, ServerAdmins serverAdmins, int schemaVersion) {
        this.transactions = transactions;
        this.signUp = signUp;
        this.serverAdmins = serverAdmins;
        this.schemaVersion = schemaVersion;
    }

    String issue(RequestContext request, ArrivalRequest wanted) {
        if (wanted.schemaVersion() > schemaVersion) {
            throw Refusal.of(CoreError.MOVE_FROM_NEWER_VERSION);
        }
        Optional.ofNullable(wanted.folderToken()).ifPresent(serverAdmins::requireOne);
        boolean atServersPc = wanted.folderToken() != null;
        Optional<UUID> proven = provenAccount(request, wanted, atServersPc);
        UnitOfWork work = request.work();
        if (!serverAdmins.isHosted()
                && !atServersPc
                && !hasSetupToken(work, wanted)
                && !proven.filter(id -> ownsATenant(work, id)).isPresent()) {
            throw Refusal.of(CoreError.SETUP_TOKEN_INVALID);
        }
        // The same plans as for a tenant that starts here. The owner may pick another, as she could a moment later.
        PlanName plan =
                requireNonNullElse(wanted.plan(), serverAdmins.isHosted() ? PlanName.STARTER : PlanName.PREMIUM);
        if (work.tryEnter(wanted.tenantId())) {
            new Admission(proven, atServersPc, plan, work.now()).requireMayReplace(work, proven);
        }
        String ticket = Secrets.randomToken();
        work.sql()
                .executeInsert(new ArrivalTicketsRecord(
                        Secrets.hash(ticket), wanted.tenantId(), proven.orElse(null), atServersPc, plan, work.now()));
        return ticket;
    }

    private Optional<UUID> provenAccount(RequestContext request, ArrivalRequest wanted, boolean atServersPc) {
        try {
            return signUp.examine(request, wanted.email(), wanted.password()).accountId();
        } catch (Refusal refusal) {
            // Back at her own PC, she need not remember the password that she had when she left.
            if (atServersPc && refusal.code() == CoreError.EMAIL_TAKEN) {
                return Optional.empty();
            }
            throw refusal;
        }
    }

    private static boolean hasSetupToken(UnitOfWork work, ArrivalRequest wanted) {
        return wanted.setupToken() != null && SetupToken.isValid(work, wanted.setupToken());
    }

    private static boolean ownsATenant(UnitOfWork work, UUID accountId) {
        return work.sql()
                .fetchExists(MEMBERSHIPS, MEMBERSHIPS.ACCOUNT_ID.eq(accountId), MEMBERSHIPS.ROLE.eq(Role.OWNER));
    }

    static String presentedIn(RequestContext request) {
        return request.header(Headers.ARRIVAL_TICKET).orElseThrow(() -> Refusal.of(CoreError.UNAUTHENTICATED));
    }

    /** In a transaction of its own, so that the request holds no connection while the import takes others. */
    ArrivalTicketsRecord require(String ticket) {
        return transactions
                .asSystem(work -> work.sql()
                        .fetchOptional(
                                ARRIVAL_TICKETS,
                                ARRIVAL_TICKETS.TICKET_HASH.eq(Secrets.hash(ticket)),
                                ARRIVAL_TICKETS.ISSUED_AT.gt(work.now().minus(LIFETIME))))
                .orElseThrow(() -> Refusal.of(CoreError.UNAUTHENTICATED));
    }

    @Override
    public boolean handles(RequestContext request, Route<?, ?> route) {
        return route.callers().contains(Caller.ARRIVAL);
    }

    @Override
    public String authenticate(RequestContext request, Route<?, ?> route) {
        UUID tenantId = require(presentedIn(request)).getArrivingTenant();
        request.markProven();
        return tenantId.toString();
    }

    @Override
    public Optional<Subscription> subscribe(UnitOfWork work, LiveHello hello, Map<String, String> cookies) {
        return Optional.empty();
    }
}
