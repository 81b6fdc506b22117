package de.lokaltreu.server;

import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.server.platform.accounts.AccountGate;
import de.lokaltreu.server.platform.accounts.SigningKeys;
import de.lokaltreu.server.platform.address.PublicAddress;
import de.lokaltreu.server.platform.backup.AutomaticBackup;
import de.lokaltreu.server.platform.db.Database;
import de.lokaltreu.server.platform.http.Gate;
import de.lokaltreu.server.platform.http.HttpServer;
import de.lokaltreu.server.platform.http.LiveSockets;
import de.lokaltreu.server.platform.http.Pipeline;
import de.lokaltreu.server.platform.http.Ports;
import de.lokaltreu.server.platform.http.Refusals;
import de.lokaltreu.server.platform.jobs.Jobs;
import de.lokaltreu.server.platform.limits.RateLimits;
import de.lokaltreu.server.platform.reach.Reachability;
import de.lokaltreu.server.platform.routing.Endpoint;
import de.lokaltreu.server.platform.work.Chores;
import de.lokaltreu.server.platform.work.Transactions;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** One server: the business on a port, with its chores and jobs. */
public final class Server implements AutoCloseable {
    private final DataFolder folder;
    private final Ports ports;
    private final Business business;
    private final Jobs jobs;
    private final LiveSockets sockets;
    private final HttpServer http;

    public Server(ServerSettings settings, DataFolder folder, Database database, Clock clock) {
        this.folder = folder;
        ports = new Ports(settings.listenOn(), settings.reach().httpsPort());
        business = new Business(settings, folder, database, clock);
        jobs = new Jobs(database, clock, business.jobs());

        Transactions transactions = business.transactions();
        var limits = new RateLimits(settings.limits(), clock);
        var accountGate = new AccountGate();
        var pipeline = new Pipeline(
                transactions, new Gate(accountGate), limits, address(), new Refusals(transactions, limits));
        sockets = new LiveSockets(transactions, business.live, accountGate);
        http = new HttpServer(ports, reachability().served(), business.endpoints, pipeline, sockets);
    }

    /** Starts to answer. Returns the setup token for as long as there is no tenant. */
    public Optional<String> start() {
        Optional<String> token = transactions().asSystem(work -> {
            SigningKeys.createFirst(work);
            return business.setupToken.offer(work);
        });
        business.folderToken.leaveIn(folder);
        business.startChores();
        reachability().start(ports.first());
        http.start();
        return token;
    }

    public Business business() {
        return business;
    }

    public PublicAddress address() {
        return business.address();
    }

    public Reachability reachability() {
        return business.reachability;
    }

    public AutomaticBackup backup() {
        return business.backup;
    }

    public Transactions transactions() {
        return business.transactions();
    }

    public List<Endpoint<?, ?>> endpoints() {
        return business.endpoints.all();
    }

    public LiveSockets sockets() {
        return sockets;
    }

    public Chores chores() {
        return business.chores;
    }

    /** They are started apart from the server, once it answers. */
    public Jobs jobs() {
        return jobs;
    }

    @Override
    public void close() {
        http.close();
        ports.close();
        reachability().close();
        jobs.close();
        business.chores.close();
    }
}
