package de.lokaltreu.server.platform.http;

import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** A success as it goes on the wire, and as it is kept for retries. */
@SuppressWarnings("ArrayRecordComponent") // Written out and never compared.
record Answer(int status, @Nullable String mediaType, byte[] body, List<String> cookies) {

    static Answer of(Route<?, ?> route, Object result, List<String> cookies) {
        if (result instanceof None) {
            return new Answer(route.status(), null, new byte[0], cookies);
        }
        if (result instanceof Binary file) {
            return new Answer(route.status(), file.mediaType(), file.bytes(), cookies);
        }
        return new Answer(route.status(), "application/json", Json.MAPPER.writeValueAsBytes(result), cookies);
    }

    void writeTo(Context http) {
        http.status(status);
        cookies.forEach(cookie -> http.res().addHeader("Set-Cookie", cookie));
        http.res().setContentType(mediaType);
        if (body.length > 0) {
            http.res().setContentLength(body.length);
            try {
                // Javalin would copy it through buffers of its own.
                http.res().getOutputStream().write(body);
            } catch (IOException gone) {
                LoggerFactory.getLogger(Answer.class).debug("The caller did not wait for its answer", gone);
            }
        }
    }
}
