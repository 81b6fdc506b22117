package de.lokaltreu.server.operations.moves;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.files.UploadedFile;
import de.lokaltreu.server.kernel.routing.InputValidator;
import de.lokaltreu.server.operations.backup.BackupEncryption;
import de.lokaltreu.server.operations.backup.BackupPlan;
import de.lokaltreu.server.operations.backup.InvalidBackupException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads what {@link ExportTenant} has written, or what somebody claims that it has. Each fault is a {@link Refusal}. */
final class TenantFile implements AutoCloseable {

    private static final int LARGEST_ENTRY = 8 * 1024 * 1024;
    private static final JsonMapper STRICT = Json.MAPPER
            .rebuild()
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    /** Some rows of a table, as a JSON array. */
    record Batch(String table, String rows) {}

    private final InputStream decrypted;
    private final ZipInputStream zip;
    private long bytesLeft;

    TenantFile(UploadedFile file, String passphrase, long mostUnpackedBytes)
            throws IOException, InvalidBackupException {
        BackupEncryption encryption = BackupEncryption.unlock(
                BackupEncryption.Content.TENANT,
                file,
                BackupPlan.asPrinted(passphrase).orElse(passphrase));
        decrypted = new BufferedInputStream(encryption.open(new BufferedInputStream(file.open())), 64 * 1024);
        zip = new ZipInputStream(decrypted);
        bytesLeft = mostUnpackedBytes;
    }

    static Refusal invalid(String fault) {
        return Refusal.of(CoreError.MOVE_FILE_INVALID, "The file " + fault);
    }

    TenantManifest readManifest(int newestSchema) {
        Batch first = next().filter(entry -> entry.table().equals(TenantManifest.ENTRY))
                .orElseThrow(() -> invalid("has no manifest"));
        JsonNode fields;
        try {
            fields = STRICT.readTree(first.rows());
        } catch (JacksonException malformed) {
            throw invalid("has a manifest that is no JSON");
        }
        // First, since a newer manifest may have fields that are unknown here.
        if (fields.path("schemaVersion").asInt(0) > newestSchema) {
            throw Refusal.of(CoreError.MOVE_FROM_NEWER_VERSION);
        }
        if (!fields.isObject()) {
            throw invalid("has a manifest that is no object");
        }
        try {
            return InputValidator.read(STRICT, fields, TenantManifest.class);
        } catch (Refusal fault) {
            throw invalid("has a wrong manifest: " + fault.getMessage());
        }
    }

    /** Empty only once the whole file has proved to be unaltered. */
    Optional<Batch> next() {
        try {
            ZipEntry entry = zip.getNextEntry();
            if (entry == null) {
                decrypted.transferTo(OutputStream.nullOutputStream());
                return Optional.empty();
            }
            byte[] content = zip.readNBytes(LARGEST_ENTRY + 1);
            bytesLeft -= content.length;
            if (content.length > LARGEST_ENTRY || bytesLeft < 0) {
                throw Refusal.of(CoreError.PAYLOAD_TOO_LARGE, "The file unpacks to more than this server takes");
            }
            return Optional.of(
                    new Batch(entry.getName().replaceFirst("/\\d+\\.json$", ""), new String(content, UTF_8)));
        } catch (IOException | IllegalArgumentException damaged) {
            throw invalid("is damaged or cut off");
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
