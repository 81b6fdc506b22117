package de.lokaltreu.admin.state;

import static java.util.Objects.requireNonNull;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.client.Sender;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** Fetches something from the server into a file that the owner has chosen. */
public final class Download {
    /** A long log or a PDF takes an old PC a while. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    public final Submission submission;

    /** The file that was written last, unless another is under way. */
    public final ObjectProperty<@Nullable Path> saved = new SimpleObjectProperty<>();

    private final ApiClient api;
    private final Scope scope;

    public Download(ShopContext shop, Scope scope) {
        this(shop.api(), scope);
    }

    public Download(ApiClient api, Scope scope) {
        this.api = api.withTimeout(PATIENCE);
        this.scope = scope;
        submission = new Submission(scope);
    }

    /** A file is written as it came, and any other answer as JSON. */
    public void save(Path target, Function<ApiClient, ?> fetch) {
        saved.set(null);
        submission.runConfirmed(() -> write(target, fetch.apply(api)), saved::set);
    }

    /** For a file that the server first has to make and store. */
    public void saveNew(Path target, BiFunction<Sender, ApiClient, ?> make) {
        saved.set(null);
        submission.sendConfirmed(
                Change.of(sender -> write(target, make.apply(sender, api)))
                        .called(scope.messages().get("file.save"), String.valueOf(target.getFileName())),
                saved::set);
    }

    public void open(Consumer<Path> viewer) {
        Path file = requireNonNull(saved.get());
        submission.run(
                () -> {
                    try {
                        viewer.accept(file);
                        return file;
                    } catch (UncheckedIOException noViewer) {
                        throw new UserFacingException(scope.messages().get("file.noViewer", file));
                    }
                },
                opened -> {});
    }

    private Path write(Path target, Object answer) {
        byte[] content = answer instanceof Binary file
                ? file.bytes()
                : Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(answer);
        try {
            return Files.write(target, content);
        } catch (IOException unwritable) {
            throw new UserFacingException(scope.messages().get("file.unwritable", target.getFileName()));
        }
    }
}
