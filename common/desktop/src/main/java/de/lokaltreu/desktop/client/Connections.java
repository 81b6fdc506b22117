package de.lokaltreu.desktop.client;

import java.net.http.HttpClient;
import java.time.Duration;

/** The one place where an HTTP client is made. */
final class Connections {
    private static final HttpClient SHARED = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            // A redirect would carry the credentials to wherever it points.
            .followRedirects(HttpClient.Redirect.NEVER)
            .connectTimeout(Duration.ofSeconds(2))
            .build();

    private Connections() {}

    static HttpClient client() {
        return SHARED;
    }
}
