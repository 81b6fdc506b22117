package de.lokaltreu.server.kernel.http;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.wire.Links;
import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.kernel.network.PublicAddress;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Serves the browser app's files from the class path, compressed once and kept in memory. */
final class BrowserAppFiles {
    static final String KEEP_FOREVER = "public, max-age=31536000, immutable";

    /** The addresses at which the app shows a page; see {@link Links}. */
    private static final Pattern PAGE = Pattern.compile("/|/[degmopr]/?|/[cdgjklmst]/[^/]+/?");

    private static final Pattern FILE = Pattern.compile("(/[\\w-]+)+(\\.[\\w-]+)+");
    private static final Pattern HOST = Pattern.compile("[\\w.:\\[\\]-]+");

    @SuppressWarnings("ArrayRecordComponent") // Written out and never compared.
    private record StaticFile(String mediaType, byte[] plain, byte[] gzipped, String etag) {}

    private final Map<String, StaticFile> files = new ConcurrentHashMap<>();

    /** False if there is no such page or file. */
    boolean serve(Context http, PublicAddress address) {
        String path = PAGE.matcher(http.path()).matches() ? "/index.html" : http.path();
        StaticFile file = FILE.matcher(path).matches() ? files.computeIfAbsent(path, BrowserAppFiles::load) : null;
        if (file == null) {
            return false;
        }
        http.header("Cache-Control", path.startsWith("/assets/") ? KEEP_FOREVER : "no-cache")
                .header("Content-Security-Policy", policy(http, address))
                .header("ETag", file.etag())
                .header("Vary", "Accept-Encoding")
                .contentType(file.mediaType());
        if (file.etag().equals(http.header("If-None-Match"))) {
            AsyncTransfer.of(http.status(304)).answerWith(new byte[0]);
        } else if (requireNonNullElse(http.header("Accept-Encoding"), "").contains("gzip")
                && file.gzipped().length < file.plain().length) {
            AsyncTransfer.of(http.status(200).header("Content-Encoding", "gzip"))
                    .answerWith(file.gzipped());
        } else {
            AsyncTransfer.of(http.status(200)).answerWith(file.plain());
        }
        return true;
    }

    private static String policy(Context http, PublicAddress address) {
        // Older Safaris do not count a WebSocket to the same host as 'self'.
        String host = http.host();
        String sockets = host != null && HOST.matcher(host).matches() && !host.startsWith("[")
                ? " ws://" + host + " wss://" + host
                : "";
        return "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:; connect-src 'self'"
                + sockets + address.lastingUrl().map(name -> " " + name).orElse("")
                + "; worker-src 'self'; manifest-src 'self'; media-src 'self' blob:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
    }

    private static @Nullable StaticFile load(String path) {
        try (InputStream resource = BrowserAppFiles.class.getResourceAsStream("/pwa" + path)) {
            if (resource == null) {
                return null;
            }
            byte[] plain = resource.readAllBytes();

            return new StaticFile(
                    mediaType(path),
                    plain,
                    gzipped(path, plain),
                    "W/\"" + HexFormat.of().formatHex(Secrets.hash(plain), 0, 12) + "\"");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The build has compressed the files of a first stamp, more tightly. */
    private static byte[] gzipped(String path, byte[] plain) throws IOException {
        try (InputStream ready = BrowserAppFiles.class.getResourceAsStream("/pwa" + path + ".gz")) {
            if (ready != null) {
                return ready.readAllBytes();
            }
        }
        var gzipped = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(gzipped)) {
            gzip.write(plain);
        }
        return gzipped.toByteArray();
    }

    private static String mediaType(String path) {
        String extension = path.substring(path.lastIndexOf('.') + 1);
        String type = extension.equals("webmanifest")
                ? "application/manifest+json"
                : requireNonNullElse(ContentType.mimeTypeByExtension(extension), ContentType.OCTET_STREAM);
        return type.startsWith("text/") ? type + "; charset=utf-8" : type;
    }
}
