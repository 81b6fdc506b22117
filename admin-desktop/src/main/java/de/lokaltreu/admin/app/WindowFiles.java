package de.lokaltreu.admin.app;

import de.lokaltreu.admin.local.CopyFolder;
import de.lokaltreu.admin.widgets.FileAccess;
import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.desktop.text.MessageBundle;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;

/** The system's file dialogs. One stays open when the app locks behind it, and what is chosen then does not count. */
record WindowFiles(HostSystem host, MessageBundle messages, BooleanSupplier locked) {
    FileAccess access() {
        return new FileAccess(this::picture, this::documents, this::target, this::folder, host.viewer());
    }

    /** Begins in the data folder's own backups, since that folder is hidden. */
    Optional<Path> backup(DataFolder data) {
        FileChooser chooser = titled("restore.title");
        File own = data.path().resolve("backups").toFile();
        chooser.setInitialDirectory(own.isDirectory() ? own : null);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        messages.get("restore.files"), "*.ltbackup", "*" + CopyFolder.EXTENSION));
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(messages.get("restore.allFiles"), "*"));
        return accepted(host.openDialog().apply(chooser));
    }

    private List<Path> documents() {
        List<File> chosen = host.openSeveralDialog().apply(titled("upload.choose"));
        return chosen == null
                ? List.of()
                : chosen.stream().flatMap(file -> accepted(file).stream()).toList();
    }

    private Optional<Path> folder() {
        return accepted(host.folderDialog().apply(new DirectoryChooser()));
    }

    private Optional<Path> picture() {
        FileChooser chooser = titled("look.logo.choose");
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        messages.get("look.logo.files"),
                        "*.png",
                        "*.jpg",
                        "*.jpeg",
                        "*.gif",
                        "*.webp",
                        "*.svg",
                        "*.PNG",
                        "*.JPG"));
        return accepted(host.openDialog().apply(chooser));
    }

    private Optional<Path> target(String suggestedName) {
        String pattern = "*" + suggestedName.substring(suggestedName.indexOf('.'));
        FileChooser chooser = titled("file.save");
        chooser.setInitialFileName(suggestedName);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(pattern, pattern));
        return accepted(host.saveDialog().apply(chooser));
    }

    private FileChooser titled(String key) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(messages.get(key));
        return chooser;
    }

    private Optional<Path> accepted(@Nullable File chosen) {
        return locked.getAsBoolean()
                ? Optional.empty()
                : Optional.ofNullable(chosen).map(File::toPath);
    }
}
