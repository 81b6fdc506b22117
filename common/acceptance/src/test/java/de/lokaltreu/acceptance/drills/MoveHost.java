package de.lokaltreu.acceptance.drills;

import de.lokaltreu.admin.move.ShopMove;
import de.lokaltreu.api.accounts.Session;
import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.moves.ArrivalRequest;
import de.lokaltreu.api.moves.MoveCompletion;
import de.lokaltreu.api.moves.MoveRoutes;
import de.lokaltreu.api.plans.PlanName;
import de.lokaltreu.api.wire.MovedTo;
import de.lokaltreu.desktop.client.AccountSession;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.client.KnownServer;
import de.lokaltreu.server.kernel.db.DatabaseAddress;
import de.lokaltreu.server.testing.Launcher;
import de.lokaltreu.server.testing.Program;
import de.lokaltreu.server.testing.ServerProcess;
import de.lokaltreu.server.testing.Site;
import de.lokaltreu.server.testing.TestPostgres;
import de.lokaltreu.server.testing.TestShop;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;

/** One side of a move: a server process in the shipped heap, on a database that waits for the disk. */
final class MoveHost implements AutoCloseable {

    final DatabaseAddress database = TestPostgres.newDurableDatabase();
    final DataFolder folder = new DataFolder(TestPostgres.newFolder());

    private final int port = Program.freePort();
    private ServerProcess process;
    private boolean running;

    Site start() throws IOException {
        if (!running) {
            process = ServerProcess.run(
                    Map.of("_JAVA_OPTIONS", Launcher.javaOptions("server") + " -XX:TieredStopAtLevel=4"),
                    "server",
                    "--data",
                    folder.path().toString(),
                    "--port",
                    "" + port,
                    "--database-url",
                    TestPostgres.urlOf(database),
                    "--registration",
                    "open",
                    "--rate-limits",
                    "off");
            running = true;
        }
        return process.awaitReady();
    }

    void kill() {
        process.kill();
        running = false;
    }

    String peakMemory() {
        return process.peakMemory();
    }

    /** As the owner's app does, by these ways to the two servers. */
    static void move(TestShop shop, Site from, URI wayToOld, URI wayToNew, Path workFolder) throws IOException {
        Session tokens = from.signIn(shop.email(), TestShop.PASSWORD).session();
        ApiClient owner =
                ApiClient.forAccount(AccountSession.of(wayToOld, tokens, Clock.systemUTC(), rotated -> {}), shop.id());
        var arrival = new ArrivalRequest(shop.id(), 1, shop.email(), TestShop.PASSWORD, PlanName.PREMIUM, null, null);
        MovedTo destination =
                new ShopMove(owner, KnownServer.at(wayToNew), workFolder).run(arrival, TestShop.PASSWORD, step -> {});
        ApiClient.anonymous(wayToNew)
                .call(MoveRoutes.COMPLETE, new MoveCompletion(shop.id(), destination.releaseCode()));
    }

    @Override
    public void close() {
        if (process != null) {
            process.close();
        }
    }
}
