package de.lokaltreu.admin.app;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;

/**
 * What the app asks of the PC's desktop. A dialog gives null when it is cancelled.
 *
 * @param viewer opens a file in its usual program, where there is one; may block
 */
public record HostSystem(
        Function<FileChooser, @Nullable List<File>> openSeveralDialog,
        Function<FileChooser, @Nullable File> openDialog,
        Function<FileChooser, @Nullable File> saveDialog,
        Function<DirectoryChooser, @Nullable File> folderDialog,
        Consumer<Path> viewer) {}
