package de.lokaltreu.bench.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.lokaltreu.api.accounts.Session;
import de.lokaltreu.api.devices.DeviceKey;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.api.wire.Route;
import java.time.Instant;
import java.util.UUID;

/** Writes an HTTP request as bytes, ahead of the run that sends it. */
public final class RawRequest {
    private final Route<?, ?> route;
    private final StringBuilder head = new StringBuilder(512);

    private RawRequest(Route<?, ?> route, String query) {
        this.route = route;
        head.append(route.method()).append(' ').append(route.path()).append(query);
        head.append(" HTTP/1.1\r\nHost: 127.0.0.1\r\n");
    }

    public static byte[] forPage(String path) {
        return ("GET " + path + " HTTP/1.1\r\nHost: 127.0.0.1\r\nAccept-Encoding: gzip\r\n\r\n").getBytes(UTF_8);
    }

    public static RawRequest to(Route<?, ?> route) {
        return new RawRequest(route, "");
    }

    public static RawRequest to(Route<?, ?> route, String query) {
        return new RawRequest(route, "?" + query);
    }

    public RawRequest header(String name, Object value) {
        head.append(name).append(": ").append(value).append("\r\n");
        return this;
    }

    public RawRequest as(Session account) {
        return header("Authorization", "Bearer " + account.accessToken());
    }

    public RawRequest signedBy(DeviceKey device, Instant sentAt) {
        device.prove(route.method(), route.path(), sentAt, UUID.randomUUID().toString())
                .headers()
                .forEach(this::header);
        return this;
    }

    public byte[] bytes() {
        return (head + "Content-Length: 0\r\n\r\n").getBytes(UTF_8);
    }

    public byte[] bytes(Object body) {
        String json = Json.MAPPER.writeValueAsString(body);
        return (head + "Content-Type: application/json\r\nContent-Length: " + json.getBytes(UTF_8).length + "\r\n\r\n"
                        + json)
                .getBytes(UTF_8);
    }
}
