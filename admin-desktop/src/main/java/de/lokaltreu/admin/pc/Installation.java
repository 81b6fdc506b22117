package de.lokaltreu.admin.pc;

import de.lokaltreu.admin.local.ServerLaunchCommand;
import de.lokaltreu.api.local.DataFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The program as its installer has put it on this PC.
 *
 * @param app the launcher of the owner's app; the server's lies beside it
 */
public record Installation(Path app, OsUser user) {
    /** Empty in a checkout. */
    public static Optional<Installation> ofThisProgram() {
        return Optional.ofNullable(System.getProperty("jpackage.app-path"))
                .map(launcher -> new Installation(Path.of(launcher), OsUser.current()));
    }

    public ServerLaunchCommand server(List<String> flags, @Nullable Path jar) {
        Path launcher = app.resolveSibling(user.isWindows() ? "lokaltreu-server.exe" : "lokaltreu-server");
        return new ServerLaunchCommand(List.of(launcher.toString()), flags, jar);
    }

    Autostart autostart(DataFolder data, List<String> flags) {
        String name = entryName(data);
        if (user.isWindows()) {
            return new RunKey(user, name, app, data, flags);
        }
        List<String> command = server(flags, null).serving(data);
        if (user.system().startsWith("Mac")) {
            return new LaunchAgent(user, name, command);
        }
        return new SystemdUnit(user, name, command, new DesktopEntry(user, name, command));
    }

    /** A trial in another folder must not take the real shop's place. */
    private static String entryName(DataFolder data) {
        Path folder = data.path().toAbsolutePath().normalize();
        return folder.equals(DataFolder.usual().path())
                ? "lokaltreu"
                : "lokaltreu-" + Integer.toHexString(folder.toString().hashCode());
    }
}
