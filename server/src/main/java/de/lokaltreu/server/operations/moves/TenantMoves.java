package de.lokaltreu.server.operations.moves;

import de.lokaltreu.api.audit.ActorType;
import de.lokaltreu.api.audit.CoreAuditAction;
import de.lokaltreu.api.moves.ArrivalTicket;
import de.lokaltreu.api.moves.MovePreview;
import de.lokaltreu.api.moves.MoveRoutes;
import de.lokaltreu.api.moves.Service;
import de.lokaltreu.api.reach.ServerAddresses;
import de.lokaltreu.server.kernel.files.StreamedFile;
import de.lokaltreu.server.kernel.limits.CoreRateLimit;
import de.lokaltreu.server.kernel.routing.Endpoint.Anonymous;
import de.lokaltreu.server.kernel.routing.Endpoints;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.accounts.CheckPassword;
import de.lokaltreu.server.platform.accounts.SetupToken;
import de.lokaltreu.server.platform.alerts.ServerAdmins;
import de.lokaltreu.server.platform.audit.AuditLogTransfer;
import de.lokaltreu.server.platform.audit.SealAuditLog;
import de.lokaltreu.server.platform.audit.SealFolder;
import de.lokaltreu.server.platform.services.PlatformServices;
import de.lokaltreu.server.platform.tenants.CurrentTenant;
import de.lokaltreu.server.platform.tenants.TenantLocation;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;

/** Wires both sides of a move, and registers their routes. */
public final class TenantMoves {

    public final MoveOut moveOut;
    public final ExportTenant export;
    public final ImportTenant importTenant;
    public final CompleteMove completion;
    public final MoveCleanUp cleanUp;

    private final PlatformServices platform;
    private final MovingData data;
    private final int schemaVersion;

    public TenantMoves(
            PlatformServices platform,
            SealAuditLog seals,
            SealFolder sealFolder,
            SetupToken setupToken,
            int schemaVersion) {
        this.platform = platform;
        this.schemaVersion = schemaVersion;
        var auditLog = new AuditLogTransfer(sealFolder);
        data = new MovingData(platform.areas());
        moveOut = new MoveOut(data, seals);
        export = new ExportTenant(data, auditLog, schemaVersion);
        importTenant = new ImportTenant(platform.transactions(), platform.areas(), auditLog, setupToken, schemaVersion);
        completion = new CompleteMove(platform.areas(), platform.plans());
        cleanUp = new MoveCleanUp(platform.areas(), setupToken);
    }

    public void addDepartures(Endpoints endpoints, CheckPassword checkPassword) {
        endpoints
                .add(MoveRoutes.PREVIEW, call -> {
                    data.requireMovable(call.work());
                    return new MovePreview(data.totals(call.work()), schemaVersion);
                })
                .asReport();
        endpoints
                .add(MoveRoutes.BEGIN, (call, wanted) -> {
                    CurrentTenant.requireNotSuspended(call.work());
                    checkPassword.require(call, wanted.password());
                    return moveOut.begin(call.work(), wanted.to());
                })
                .alsoDuringMove()
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS)
                .logRefusalsAs(CoreAuditAction.MOVE_BEGUN);
        endpoints
                .add(MoveRoutes.RENEW_LEASE, call -> moveOut.renewLease(call.work(), call.id()))
                .alsoDuringMove();
        endpoints
                .addFile(MoveRoutes.FILE, (call, none) -> file(call.work(), call.id()))
                .alsoDuringMove()
                .onSnapshot()
                .asLarge()
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS);
        endpoints
                .add(MoveRoutes.RELEASE, (call, totals) -> moveOut.release(call.work(), call.id(), totals))
                .alsoDuringMove();
        endpoints
                .add(MoveRoutes.CANCEL_DEPARTURE, call -> moveOut.cancel(call.work(), call.id()))
                .alsoDuringMove();
        OwnCopy.addTo(endpoints, export, platform.address(), checkPassword);
    }

    private StreamedFile file(UnitOfWork work, UUID moveId) {
        String key = moveOut.requireUnderWay(work, moveId).getFileKey();
        return export.run(
                work,
                key,
                Optional.of(platform.address().url()),
                Optional.of(TenantLocation.destination(work).releaseCode()));
    }

    public void addArrivals(
            Endpoints endpoints, Operator operator, ServerAdmins serverAdmins, Supplier<ServerAddresses> addresses) {
        var tickets = new ArrivalTickets(platform.transactions(), platform.signUp(), serverAdmins, schemaVersion);
        endpoints.addAuthenticator(tickets);
        endpoints.add(
                MoveRoutes.SERVICE,
                call -> new Service(
                        operator.name().orElse(null),
                        serverAdmins.isHosted(),
                        serverAdmins.isHosted()
                                ? List.copyOf(platform.plans().plans().values())
                                : List.of()));
        endpoints
                .add(
                        MoveRoutes.REQUEST_ARRIVAL,
                        (call, wanted) -> new ArrivalTicket(tickets.issue(call, wanted), addresses.get()))
                .hashingPassword();
        endpoints.addUpload(MoveRoutes.UPLOAD, operator.mostFileBytes(), (call, file) -> {
            String ticket = ArrivalTickets.presentedIn(call);
            return importTenant.withTicket(file, ticket, tickets.require(ticket), operator.mostUnpackedBytes());
        });
        endpoints.add(MoveRoutes.COMPLETE, completion::run).alsoDuringMove().anonymous(Anonymous.REFUSALS_ONLY);
        endpoints.add(MoveRoutes.CANCEL_ARRIVAL, cleanUp::cancelArrival).alsoDuringMove();
    }
}
