package de.lokaltreu.acceptance.owner;

import de.lokaltreu.acceptance.desktop.BadConditions;
import de.lokaltreu.api.backup.SheetConfirmation;
import de.lokaltreu.api.backup.SheetRoutes;
import de.lokaltreu.api.local.PrivateFiles;
import de.lokaltreu.api.local.RunningServer;
import de.lokaltreu.server.operations.backup.BackupPlan;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import java.io.IOException;
import java.time.Instant;

/** The owner's app on the data folder of a server in this process, so that it takes that for this PC's own. */
public final class LocalServerApp {
    private LocalServerApp() {}

    public static OwnerDriver open(TestServer server) throws IOException {
        PrivateFiles.writeJson(
                server.folder().runningServerFile(),
                new RunningServer(
                        BadConditions.wayTo(server.url()),
                        ProcessHandle.current().pid(),
                        Instant.EPOCH));
        return OwnerDriver.open(server.folder().path(), server.clock());
    }

    /** Returns its passphrase. */
    static String confirmSheet(TestServer server, TestShop shop) {
        String passphrase = BackupPlan.inOrNew(server.folder()).passphrase();
        shop.call(SheetRoutes.CONFIRM, new SheetConfirmation(server.folderToken(), passphrase));
        return passphrase;
    }

    public static OwnerDriver signedIn(TestServer server, TestShop shop) throws IOException {
        confirmSheet(server, shop);
        OwnerDriver owner = open(server);
        owner.signIn(shop.email(), TestShop.PASSWORD);
        owner.awaitShop();
        return owner;
    }
}
