package de.lokaltreu.admin.app;

import de.lokaltreu.admin.local.AppFolder;
import java.io.File;
import java.time.Clock;
import java.util.function.Function;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The owner's app on one stage. For the UI thread; the caller shows the stage. Closing leaves the server running. */
public final class OwnerApp implements AutoCloseable {
    private final OwnerWindow window;

    /** {@code fileDialog} shows the system's dialog, and gives null when it is cancelled. */
    public OwnerApp(
            Stage stage,
            Options options,
            AppFolder folder,
            Clock clock,
            Function<FileChooser, @Nullable File> fileDialog) {
        window = new OwnerWindow(stage, options.messages(folder.preferences()), fileDialog);
        new Entrance(window, options, folder, clock).begin();
    }

    @Override
    public void close() {
        window.close();
    }
}
