package de.lokaltreu.admin;

import de.lokaltreu.admin.app.HostSystem;
import de.lokaltreu.admin.app.OwnerApp;
import de.lokaltreu.admin.app.OwnerOptions;
import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.admin.local.AppFolder;
import de.lokaltreu.admin.local.BundledServer;
import de.lokaltreu.admin.local.FileViewer;
import de.lokaltreu.admin.pc.Installation;
import de.lokaltreu.api.local.Windows;
import de.lokaltreu.desktop.launch.FlagReader;
import de.lokaltreu.desktop.launch.MainWindow;
import de.lokaltreu.desktop.text.MessageBundle;
import java.io.PrintStream;
import java.time.Clock;
import java.util.Locale;
import java.util.Map;
import javafx.stage.Stage;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;

/** Starts the owner's app. */
public final class Main {
    private Main() {}

    public static void main(String[] commandLine) {
        System.exit(run(System.getenv(), System.out, System.err, Windows.exactArguments(commandLine)));
    }

    static int run(Map<String, String> environment, PrintStream out, PrintStream err, String... commandLine) {
        OwnerArguments flags = new OwnerArguments();
        try {
            flags.read(environment, commandLine);
        } catch (ParameterException wrong) {
            err.println(flags.messages().get("cli.wrong", FlagReader.culprit(wrong)));
            return ExitCode.USAGE;
        }
        if (flags.help) {
            out.println(flags.messages().get("cli.help"));
            return ExitCode.OK;
        }
        try {
            OwnerOptions options =
                    flags.options(System.getProperty("lokaltreu.server.jar"), Installation.ofThisProgram());
            if (flags.background) {
                startServer(options, flags.messages());
            } else {
                open(options, flags.messages());
            }
            return ExitCode.OK;
        } catch (UserFacingException failure) {
            err.println(failure.getMessage());
            return ExitCode.SOFTWARE;
        }
    }

    /** Returns once the window is closed. */
    private static void open(OwnerOptions options, MessageBundle messages) {
        if (options.demo() && options.data().demo().isEmpty()) {
            throw new UserFacingException(
                    messages.get("cli.noDemo", options.data().path()));
        }
        try (AppFolder folder = AppFolder.open(options.data(), messages)) {
            // JavaFX's own texts, as in the date picker, follow the default locale.
            Locale.setDefault(options.messages(folder.preferences()).locale());
            MainWindow.showUntilClosed(stage -> appOn(stage, options, folder)::close);
        } catch (MainWindow.NotOpened failure) {
            throw new UserFacingException(
                    failure.lacksDisplay()
                            ? messages.get("cli.noDisplay", String.valueOf(failure.getMessage()))
                            : messages.get("failure.unexpected"));
        }
    }

    private static void startServer(OwnerOptions options, MessageBundle messages) {
        try {
            new BundledServer(options.data(), options.server()).ensureRunning(messages);
        } catch (InterruptedException leftToItself) {
            Thread.currentThread().interrupt();
        }
    }

    private static OwnerApp appOn(Stage stage, OwnerOptions options, AppFolder folder) {
        HostSystem host = new HostSystem(
                dialog -> dialog.showOpenMultipleDialog(stage),
                files -> files.showOpenDialog(stage),
                files -> files.showSaveDialog(stage),
                folders -> folders.showDialog(stage),
                FileViewer::open);
        return new OwnerApp(stage, options, folder, Clock.systemUTC(), host);
    }
}
