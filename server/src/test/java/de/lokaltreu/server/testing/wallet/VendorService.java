package de.lokaltreu.server.testing.wallet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.ConnectionFactory;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Callback;

/** A vendor's service on loopback, which can be down or hang. */
public abstract class VendorService implements AutoCloseable {
    public enum State {
        UP,
        DOWN,
        HANGING
    }

    record Answer(int status, String body) {}

    private final Server jetty = new Server();
    private final AtomicInteger requests = new AtomicInteger();
    private final List<String> faults = new CopyOnWriteArrayList<>();
    private volatile State state = State.UP;

    /** Returns the port. */
    int listen(ConnectionFactory... protocols) throws Exception {
        var connector = new ServerConnector(jetty, 1, 1, protocols);
        connector.setHost("127.0.0.1");
        jetty.addConnector(connector);
        jetty.setHandler(new Handler.Abstract() {
            @Override
            public boolean handle(Request request, Response response, Callback done) throws Exception {
                State now = state;
                requests.incrementAndGet();
                if (now != State.HANGING) {
                    Answer answer = now == State.DOWN ? new Answer(503, "{}") : answerOrRefuse(request);
                    response.setStatus(answer.status());
                    Content.Sink.write(response, true, answer.body(), done);
                }
                return true;
            }
        });
        jetty.start();
        return connector.getLocalPort();
    }

    private Answer answerOrRefuse(Request request) throws Exception {
        try {
            return answer(request, Content.Source.asString(request));
        } catch (AssertionError againstTheDocs) {
            faults.add(againstTheDocs.getMessage());
            return new Answer(400, "{}");
        }
    }

    /** An assertion that fails in here is a request that the vendor's documentation forbids, and fails the test. */
    abstract Answer answer(Request request, String body) throws Exception;

    public void turn(State next) {
        state = next;
    }

    public int requests() {
        return requests.get();
    }

    @Override
    public void close() throws Exception {
        jetty.stop();
        assertThat(faults).as("requests against the vendor's documentation").isEmpty();
    }
}
