package de.lokaltreu.admin.restore;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.admin.local.AppFolder;
import de.lokaltreu.admin.local.AppPreferences;
import de.lokaltreu.admin.local.BundledServer;
import de.lokaltreu.admin.local.ServerLocation;
import de.lokaltreu.desktop.text.MessageBundle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntConsumer;
import org.slf4j.LoggerFactory;

/** Replaces the shop on this PC with a backup. All of this blocks. */
public record RestoreShop(BundledServer server, AppFolder folder, MessageBundle messages) {
    boolean wouldReplaceData() {
        return Files.exists(folder.data().databaseFolder());
    }

    /** After a success the server is left for the caller to start. After a failure the old shop is open again. */
    void from(Path backup, String passphrase, IntConsumer progress) throws IOException, InterruptedException {
        boolean hadShop = wouldReplaceData();
        server.stop(messages);
        try {
            server.restore(backup, passphrase, progress, messages);
        } catch (IOException | RuntimeException failure) {
            if (hadShop) {
                reopen();
            }
            throw failure;
        }
        folder.keepRefreshToken(ServerLocation.THIS_PC, null);
        folder.preferences().set(AppPreferences.Key.SERVER, null);
    }

    /** A server that will not start may be why the owner came here, and must not hide what the restore said. */
    private void reopen() throws InterruptedException {
        try {
            server.ensureRunning(messages);
        } catch (UserFacingException stillDown) {
            LoggerFactory.getLogger(RestoreShop.class).warn("{}", stillDown.getMessage());
        }
    }
}
