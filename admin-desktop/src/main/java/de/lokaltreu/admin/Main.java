package de.lokaltreu.admin;

import de.lokaltreu.admin.app.HostSystem;
import de.lokaltreu.admin.app.Options;
import de.lokaltreu.admin.app.OwnerApp;
import de.lokaltreu.admin.local.AppFolder;
import de.lokaltreu.admin.local.FileViewer;
import de.lokaltreu.admin.state.Explained;
import de.lokaltreu.desktop.text.Messages;
import java.io.PrintStream;
import java.time.Clock;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;

/** Starts the owner's app. Java would refuse to launch an {@code Application} from the class path. */
public final class Main {
    /** Warns at each start about running from the class path. A logger that nobody holds forgets its level. */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    private Main() {}

    public static void main(String[] commandLine) {
        System.exit(run(System.getenv(), System.out, System.err, commandLine));
    }

    static int run(Map<String, String> environment, PrintStream out, PrintStream err, String... commandLine) {
        Flags flags = new Flags();
        try {
            flags.read(environment, commandLine);
        } catch (ParameterException wrong) {
            err.println(flags.messages().get("cli.wrong", Flags.culprit(wrong)));
            return ExitCode.USAGE;
        }
        if (flags.help) {
            out.println(flags.messages().get("cli.help"));
            return ExitCode.OK;
        }
        try {
            open(flags.options(System.getProperty("lokaltreu.server.jar")), flags.messages());
            return ExitCode.OK;
        } catch (Explained failure) {
            err.println(failure.getMessage());
            return ExitCode.SOFTWARE;
        }
    }

    /** Returns once the window is closed. */
    private static void open(Options options, Messages messages) {
        if (options.demo() && options.data().demo().isEmpty()) {
            throw new Explained(messages.get("cli.noDemo", options.data().path()));
        }
        try (AppFolder folder = AppFolder.open(options.data(), messages)) {
            // JavaFX's own texts, as in the date picker, follow the default locale.
            Locale.setDefault(options.messages(folder.preferences()).locale());
            startToolkit(messages);
            CompletableFuture<Stage> closed = new CompletableFuture<>();
            CompletableFuture.runAsync(() -> show(options, folder, closed::complete), Platform::runLater)
                    .join();
            closed.join();
        } catch (CompletionException bug) {
            LoggerFactory.getLogger(Main.class).error("Cannot open the window", bug);
            throw new Explained(messages.get("failure.unexpected"));
        }
    }

    private static void startToolkit(Messages messages) {
        TOOLKIT_LOG.setLevel(Level.SEVERE);
        try {
            Platform.startup(() -> TOOLKIT_LOG.setLevel(Level.WARNING));
        } catch (RuntimeException | LinkageError unavailable) {
            throw new Explained(messages.get("cli.noDisplay", String.valueOf(unavailable.getMessage())));
        }
    }

    private static void show(Options options, AppFolder folder, Consumer<Stage> onClosed) {
        Stage stage = new Stage();
        HostSystem host = new HostSystem(
                files -> files.showOpenDialog(stage),
                files -> files.showSaveDialog(stage),
                folders -> folders.showDialog(stage),
                FileViewer::open);
        OwnerApp app = new OwnerApp(stage, options, folder, Clock.systemUTC(), host);
        stage.setOnHidden(hidden -> {
            app.close();
            onClosed.accept(stage);
        });
        stage.show();
    }
}
