package de.lokaltreu.server.platform.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.local.PrivateFiles;
import de.lokaltreu.api.wire.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What the seal keeps out of the database's reach: its key, and where each tenant's chain ends. Without the latter,
 * removing the newest seals would have the altered entries sealed again.
 */
public final class SealFolder {
    private final Path path;
    private @Nullable SealKey key;

    public SealFolder(DataFolder data) {
        path = data.path().resolve("audit-seal");
    }

    synchronized SealKey key() {
        if (key == null) {
            Path file = path.resolve("key");
            key = new SealKey(
                    PrivateFiles.read(file).map(String::strip).orElseGet(() -> write(file, SealKey.newSeed())));
        }
        return key;
    }

    ChainEnd end(UUID tenantId) {
        return PrivateFiles.readJson(endFile(tenantId), ChainEnd.class).orElse(ChainEnd.START);
    }

    synchronized void noteEnd(UUID tenantId, ChainEnd end) {
        if (end.batch() > end(tenantId).batch()) {
            write(endFile(tenantId), Json.MAPPER.writeValueAsString(end));
        }
    }

    private Path endFile(UUID tenantId) {
        return path.resolve(tenantId + ".json");
    }

    private String write(Path file, String content) {
        try {
            PrivateFiles.createFolder(path);
            PrivateFiles.write(file, content.getBytes(UTF_8));
            return content;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
