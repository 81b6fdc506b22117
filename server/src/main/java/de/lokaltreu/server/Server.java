package de.lokaltreu.server;

import de.lokaltreu.api.audit.AuditRoutes;
import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.server.platform.Area;
import de.lokaltreu.server.platform.accounts.AccountEndpoints;
import de.lokaltreu.server.platform.accounts.AccountGate;
import de.lokaltreu.server.platform.accounts.RegisterOwner;
import de.lokaltreu.server.platform.accounts.SetupToken;
import de.lokaltreu.server.platform.accounts.SigningKeys;
import de.lokaltreu.server.platform.address.PublicAddress;
import de.lokaltreu.server.platform.audit.ReadAuditLog;
import de.lokaltreu.server.platform.db.Database;
import de.lokaltreu.server.platform.devices.DeviceEndpoints;
import de.lokaltreu.server.platform.http.Clients;
import de.lokaltreu.server.platform.http.Gate;
import de.lokaltreu.server.platform.http.HttpServer;
import de.lokaltreu.server.platform.http.LiveSockets;
import de.lokaltreu.server.platform.http.Pipeline;
import de.lokaltreu.server.platform.http.Refusals;
import de.lokaltreu.server.platform.limits.RateLimits;
import de.lokaltreu.server.platform.live.LiveEvents;
import de.lokaltreu.server.platform.routing.Endpoint;
import de.lokaltreu.server.platform.routing.Endpoints;
import de.lokaltreu.server.platform.status.StatusEndpoints;
import de.lokaltreu.server.platform.tenants.CreateTenant;
import de.lokaltreu.server.platform.tenants.TenantEndpoints;
import de.lokaltreu.server.platform.work.Transactions;
import de.lokaltreu.server.stamps.StampsArea;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** One server: the platform and the areas, wired together on a database. */
public final class Server implements AutoCloseable {
    private final Transactions transactions;
    private final PublicAddress address;
    private final List<Area> areas;
    private final Endpoints endpoints = new Endpoints();
    private final AccountEndpoints accounts;
    private final SetupToken setupToken;
    private final LiveSockets sockets;
    private final HttpServer http;

    public Server(ServerSettings settings, DataFolder folder, Database database, Clock clock) {
        var live = new LiveEvents();
        transactions = new Transactions(database, live, clock);
        address = new PublicAddress(settings.publicUrl(), settings.listenOn().getAddress());
        areas = List.of(new StampsArea(address));
        setupToken = new SetupToken(folder);

        var createTenant = new CreateTenant(areas);
        accounts = new AccountEndpoints(settings.registration(), setupToken, createTenant);
        accounts.addTo(endpoints);
        StatusEndpoints.addTo(endpoints, address, settings.registration());
        TenantEndpoints.addTo(endpoints, createTenant);
        DeviceEndpoints.addTo(endpoints, address);
        endpoints.add(AuditRoutes.LIST, ReadAuditLog::run);
        areas.forEach(area -> area.addRoutes(endpoints.of(area.name())));

        var limits = new RateLimits(settings.limits(), clock);
        var accountGate = new AccountGate();
        var pipeline = new Pipeline(
                transactions,
                new Gate(accountGate),
                limits,
                new Clients(settings.proxies(), address),
                new Refusals(transactions, limits));
        sockets = new LiveSockets(transactions, live, accountGate);
        http = new HttpServer(settings.listenOn(), endpoints, pipeline, sockets);
    }

    /** Starts to listen. Returns the setup token for as long as there is no tenant. */
    public Optional<String> start() {
        Optional<String> token = transactions.asSystem(work -> {
            SigningKeys.createFirst(work);
            return setupToken.offer(work);
        });
        address.listeningOn(http.start());
        return token;
    }

    public PublicAddress address() {
        return address;
    }

    public Transactions transactions() {
        return transactions;
    }

    public List<Area> areas() {
        return areas;
    }

    public List<Endpoint<?, ?>> endpoints() {
        return endpoints.all();
    }

    public RegisterOwner registerOwner() {
        return accounts.registerOwner();
    }

    public LiveSockets sockets() {
        return sockets;
    }

    @Override
    public void close() {
        http.close();
    }
}
