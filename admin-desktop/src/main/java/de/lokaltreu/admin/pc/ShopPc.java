package de.lokaltreu.admin.pc;

import de.lokaltreu.admin.local.AppFolder;
import de.lokaltreu.admin.local.Preferences;
import de.lokaltreu.admin.pc.Autostart.Moment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.slf4j.LoggerFactory;

/** What an installed shop asks of its PC unless the owner says no: to be started, and no standby. All of this blocks. */
public final class ShopPc {
    private final Autostart autostart;
    private final Preferences preferences;
    private final Path allowStandby;

    /** How things really are, which a system that refuses makes differ from the wish. */
    record Habits(Moment start, boolean staysAwake) {
        static final Habits OF_A_CHECKOUT = new Habits(Moment.BY_HAND, false);
    }

    public ShopPc(Installation installation, AppFolder folder, List<String> serverFlags) {
        autostart = installation.autostart(folder.data(), serverFlags);
        preferences = folder.preferences();
        allowStandby = folder.data().allowStandbyFile();
    }

    /** Registers anew each time, which follows a program that has moved or got other flags. */
    synchronized Habits settle() throws InterruptedException {
        if (preferences.get(Preferences.Key.AUTOSTART_DECLINED).isEmpty()) {
            try {
                return habits(autostart.register());
            } catch (IOException refused) {
                LoggerFactory.getLogger(ShopPc.class).warn("Cannot start with the PC", refused);
            }
        }
        return habits(Moment.BY_HAND);
    }

    synchronized Habits startWithPc(boolean wanted) throws IOException, InterruptedException {
        Moment start = Moment.BY_HAND;
        if (wanted) {
            start = autostart.register();
        } else {
            autostart.remove();
        }
        preferences.set(Preferences.Key.AUTOSTART_DECLINED, wanted ? null : true);
        return changed(start);
    }

    synchronized Habits stayAwake(boolean wanted, Moment start) throws IOException {
        if (wanted) {
            Files.deleteIfExists(allowStandby);
        } else {
            Files.write(allowStandby, new byte[0]);
        }
        return changed(start);
    }

    /** What the closing dialog has said no longer holds. */
    private Habits changed(Moment start) {
        preferences.set(Preferences.Key.CLOSING_EXPLAINED, null);
        return habits(start);
    }

    private Habits habits(Moment start) {
        return new Habits(start, Files.notExists(allowStandby));
    }
}
