package de.lokaltreu.server.kernel.http;

import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.server.kernel.files.StreamedFile;
import de.lokaltreu.server.kernel.routing.EmptyAnswer;
import io.javalin.http.Context;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationFeature;

/** A success as it goes on the wire. */
record SuccessResponse(int status, @Nullable String mediaType, SpoolBuffer body, List<String> cookies) {

    /** A streamed list meets the database and the spool while it is written, and their failures must stay their own. */
    private static final ObjectWriter JSON = Json.MAPPER.writer().without(SerializationFeature.WRAP_EXCEPTIONS);

    /** Within the transaction, since a result may be read from the database only now. */
    static SuccessResponse of(Route<?, ?> route, Object result, List<String> cookies, SpoolBuffer body) {
        if (result instanceof EmptyAnswer empty) {
            return new SuccessResponse(empty.status(), null, body, cookies);
        }
        String mediaType = null;
        if (result instanceof Binary file) {
            mediaType = file.mediaType();
            body.write(ByteBuffer.wrap(file.bytes()));
        } else if (result instanceof StreamedFile file) {
            mediaType = file.mediaType();
            file.writeTo(body);
        } else if (!(result instanceof None)) {
            mediaType = "application/json";
            JSON.writeValue(body, result);
        }
        return new SuccessResponse(route.status(), mediaType, body, cookies);
    }

    void writeTo(Context http) {
        http.status(status);
        cookies.forEach(cookie -> http.res().addHeader("Set-Cookie", cookie));
        http.res().setContentType(mediaType);
        AsyncTransfer.of(http).answerWith(body);
    }
}
