package de.lokaltreu.kiosk;

import de.lokaltreu.desktop.text.Messages;
import de.lokaltreu.kiosk.shell.Kiosk;
import de.lokaltreu.kiosk.shell.KioskFolder;
import de.lokaltreu.kiosk.shell.Options;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.ExitCode;

/** Starts the kiosk. It is no {@code Application}, since Java refuses to launch one from the class path. */
public final class Main {
    /** Held here, or it would be collected together with its filter. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(System.getenv(), System.out, System.err, arguments));
    }

    /** Returns the exit code once the window is closed. */
    static int run(Map<String, String> environment, PrintStream out, PrintStream err, String... commandLine) {
        Arguments arguments = new Arguments(environment);
        Options options;
        try {
            options = arguments.parse(commandLine);
        } catch (Arguments.WrongCall wrong) {
            err.println(wrong.getMessage());
            return ExitCode.USAGE;
        }
        Messages text = Kiosk.messages(options.locale());
        if (arguments.wantHelp()) {
            out.println(text.get("cli.help"));
            return ExitCode.OK;
        }
        try {
            showUntilClosed(options, KioskFolder.open(options.folder()));
            return ExitCode.OK;
        } catch (IOException | UncheckedIOException unusable) {
            err.println(text.get("cli.folder", options.folder()));
        } catch (CompletionException bug) {
            LoggerFactory.getLogger(Main.class).error("The window could not be built", bug.getCause());
            err.println(text.get("cli.failed", String.valueOf(bug.getMessage())));
        } catch (RuntimeException | LinkageError noToolkit) {
            err.println(text.get("cli.display", String.valueOf(noToolkit.getMessage())));
        }
        return ExitCode.SOFTWARE;
    }

    private static void showUntilClosed(Options options, KioskFolder folder) {
        // JavaFX works from the class path, but says at each start that this is not supported.
        JAVAFX_LOG.setFilter(entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX"));
        Platform.startup(() -> {});
        CompletableFuture<Void> closed = new CompletableFuture<>();
        CompletableFuture.runAsync(() -> show(options, folder, () -> closed.complete(null)), Platform::runLater)
                .thenCompose(shown -> closed)
                .join();
    }

    private static void show(Options options, KioskFolder folder, Runnable onClosed) {
        Stage stage = new Stage();
        Kiosk kiosk = new Kiosk(stage, options, folder, Clock.systemUTC());
        stage.setOnHidden(hidden -> {
            kiosk.close();
            onClosed.run();
        });
        stage.show();
    }
}
