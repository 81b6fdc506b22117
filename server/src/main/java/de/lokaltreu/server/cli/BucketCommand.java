package de.lokaltreu.server.cli;

import de.lokaltreu.server.platform.backup.S3Shelf;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** Gets backups and audit exports out of the operator's storage, with no server and no database. */
@Command(name = "bucket", sortOptions = false)
final class BucketCommand implements Runnable {
    @Option(names = "--storage-url", paramLabel = "URL", scope = ScopeType.INHERIT)
    @Nullable
    String storageUrl;

    private final Terminal terminal;
    private final Texts texts;

    BucketCommand(Terminal terminal, Texts texts) {
        this.terminal = terminal;
        this.texts = texts;
    }

    @Override
    public void run() {
        list("");
    }

    @Command(name = "list")
    void list(@Parameters(paramLabel = "PREFIX", defaultValue = "") String prefix) {
        S3Shelf shelf = shelf();
        try {
            shelf.names(prefix).stream().sorted().forEach(terminal.out()::println);
        } catch (IOException e) {
            throw refusalOf(shelf, e);
        }
    }

    @Command(name = "fetch")
    void fetch(@Parameters(paramLabel = "NAME") String name, @Parameters(paramLabel = "FILE") Path file) {
        S3Shelf shelf = shelf();
        try {
            shelf.fetch(name, file);
        } catch (FileAlreadyExistsException e) {
            throw Failure.of("fileExists", file);
        } catch (FileSystemException e) {
            throw Failure.of("unwritable", file);
        } catch (IOException e) {
            throw refusalOf(shelf, e);
        }
        terminal.out().println(texts.get("bucket.fetched", file));
    }

    private S3Shelf shelf() {
        String url = storageUrl;
        if (url == null) {
            throw Failure.wrongCall("missing", "--storage-url");
        }
        return NetworkFlags.read("--storage-url", () -> new S3Shelf(url));
    }

    private static Failure refusalOf(S3Shelf shelf, IOException failure) {
        return Failure.of("bucket", shelf.place(), String.valueOf(failure.getMessage()));
    }
}
