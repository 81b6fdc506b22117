package de.lokaltreu.server.platform.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.audit.SealReport;
import de.lokaltreu.api.wire.Json;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.GZIPInputStream;
import tools.jackson.core.JacksonException;

/** An export whose file is whole and signed, and what its seals say about the log in it. Reading it needs no server. */
public record VerifiedExport(UUID tenantId, Instant exportedAt, SealReport report) {
    private static final int GZIP_FIRST_BYTE = 0x1f;

    /** Empty if the file is no export, or was cut off or edited. It may have been unpacked. */
    public static Optional<VerifiedExport> read(InputStream file) {
        var buffered = new BufferedInputStream(file);
        try {
            buffered.mark(1);
            boolean packed = buffered.read() == GZIP_FIRST_BYTE;
            buffered.reset();
            return read(new BufferedReader(
                    new InputStreamReader(packed ? new GZIPInputStream(buffered) : buffered, UTF_8)));
        } catch (IOException | JacksonException | NullPointerException malformed) {
            // A line that lacks a field is as damaged as one that is no JSON.
            return Optional.empty();
        }
    }

    private static Optional<VerifiedExport> read(BufferedReader lines) throws IOException {
        String first = requireNonNullElse(lines.readLine(), "{}");
        ExportLine.Header header =
                Json.MAPPER.readValue(first, ExportLine.class).header();
        if (header == null || !ExportLine.FORMAT.equals(header.format())) {
            return Optional.empty();
        }
        var digest = new FieldDigest().add("export", first);
        var check = new ChainCheck(header.tenantId(), header.keys());
        for (String json = lines.readLine(); json != null; json = lines.readLine()) {
            ExportLine line = Json.MAPPER.readValue(json, ExportLine.class);
            if (line.signature() != null) {
                boolean whole = SealKey.verifies(header.publicKey(), digest.hex(), line.signature())
                        && lines.readLine() == null;
                return whole
                        ? Optional.of(new VerifiedExport(
                                header.tenantId(), header.exportedAt(), check.finish(header.lastBatch(), 0)))
                        : Optional.empty();
            }
            digest.add(json);
            Optional.ofNullable(line.checkpoint()).ifPresent(check::checkpoint);
            Optional.ofNullable(line.seal()).ifPresent(check::seal);
            Optional.ofNullable(line.entry()).ifPresent(check::entry);
        }
        return Optional.empty();
    }
}
