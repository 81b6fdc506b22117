package de.lokaltreu.server.kernel.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.Javalin;
import io.javalin.http.Context;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jetty.server.AbstractConnector;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AsyncTransferTest {
    @AutoClose
    final SlowClients slowClients = new SlowClients();

    private Javalin javalin;

    @BeforeEach
    void start(@TempDir Path spool) {
        javalin = Javalin.create(config -> {
                    config.startup.showJavalinBanner = false;
                    config.jetty.modifyServer(
                            server -> server.setHandler(AsyncTransfer.handler(new Spool(spool), slowClients)));
                    config.routes.get("/quick", AsyncTransferTest::answer);
                    config.routes.get("/slow", http -> {
                        outlastIdleTimeout();
                        answer(http);
                    });
                })
                .start("127.0.0.1", 0);
    }

    @AfterEach
    void stop() {
        javalin.stop();
    }

    private static void answer(Context http) {
        AsyncTransfer.of(http).answerWith(new byte[] {'!'});
    }

    /** The timeout is shortened only now, so that it cannot strike before the request has arrived. */
    private void outlastIdleTimeout() throws InterruptedException {
        ((AbstractConnector) javalin.jettyServer().server().getConnectors()[0]).setIdleTimeout(1);
        Thread.sleep(5);
    }

    @Test
    void onlyAnAnswerThatTookLongerThanTheIdleTimeoutAnnouncesTheEndOfItsConnection() throws Exception {
        assertThat(connectionHeaderOf("/quick")).isEmpty();
        assertThat(connectionHeaderOf("/slow")).contains("close");
    }

    private Optional<String> connectionHeaderOf(String path) throws IOException, InterruptedException {
        HttpResponse<String> response = HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + javalin.port() + path))
                                .version(HttpClient.Version.HTTP_1_1)
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
        assertThat(response.body()).isEqualTo("!");
        return response.headers().firstValue("Connection");
    }
}
