package de.lokaltreu.acceptance.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import de.lokaltreu.acceptance.desktop.BadConditions;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The network between an app and its server, on loopback, with the faults of a shop's Wi-Fi. */
public final class FaultyProxy implements AutoCloseable {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    private volatile URI server;
    private final ServerSocket entrance;
    private final Set<Socket> open = ConcurrentHashMap.newKeySet();
    private volatile Predicate<String> lost = request -> false;
    private volatile Predicate<String> unanswered = request -> false;
    private volatile Runnable atLostAnswer = () -> {};

    public FaultyProxy(URI server) throws IOException {
        this(server, new InetSocketAddress(LOOPBACK, 0));
    }

    public FaultyProxy(URI server, InetSocketAddress listenOn) throws IOException {
        this.server = server;
        this.entrance = new ServerSocket(listenOn.getPort(), 0, listenOn.getAddress());
        inBackground(this::accept);
    }

    /** The same address, reached through this proxy. */
    public String reroute(String url) {
        return url.replace(":" + server.getPort() + "/", ":" + entrance.getLocalPort() + "/");
    }

    public URI url() {
        return URI.create("http://127.0.0.1:" + port());
    }

    public int port() {
        return entrance.getLocalPort();
    }

    /** As when the router gives the address to another machine. */
    public void leadTo(URI other) {
        server = other;
        open.forEach(FaultyProxy::hangUp);
    }

    public void cut() {
        lost = request -> true;
        open.forEach(FaultyProxy::hangUp);
    }

    public void loseRequestsTo(String path) {
        lost = request -> request.contains(" " + path);
    }

    public void loseReadsOf(String path) {
        lost = request -> request.startsWith("GET " + path);
    }

    /** The server acts on these requests, but nobody hears of it. */
    public void loseAnswersTo(String path) {
        unanswered = request -> request.contains(" " + path);
    }

    /** The same for every request but a GET, so that screens go on refreshing. */
    public void loseAnswersToChanges() {
        unanswered = request -> request.matches("(?s)(POST|PUT|PATCH|DELETE) /.*");
    }

    /** At the first request whose line matches, or at its answer, runs the fault and cuts the line. */
    public void failAt(Pattern requestLine, boolean afterTheServerHasActed, Runnable fault) {
        Runnable failing = () -> {
            fault.run();
            cut();
        };
        if (afterTheServerHasActed) {
            atLostAnswer = failing;
            unanswered = request -> requestLine.matcher(request).lookingAt();
        } else {
            lost = request -> {
                boolean due = requestLine.matcher(request).lookingAt();
                if (due) {
                    failing.run();
                }
                return due;
            };
        }
    }

    public void restore() {
        atLostAnswer = () -> {};
        lost = request -> false;
        unanswered = request -> false;
    }

    @Override
    public void close() {
        hangUp(entrance);
        cut();
    }

    private void accept() {
        try {
            while (true) {
                Socket app = entrance.accept();
                try {
                    connect(app, new Socket(server.getHost(), server.getPort()));
                } catch (IOException serverIsDown) {
                    hangUp(app);
                }
            }
        } catch (IOException closed) {
            hangUp(entrance);
        }
    }

    private void connect(Socket app, Socket upstream) {
        AtomicBoolean answering = new AtomicBoolean(true);
        open.add(app);
        inBackground(() -> carry(app, upstream, request -> {
            answering.compareAndSet(true, !unanswered.test(request) && !BadConditions.losesAnswerTo(request));
            return !lost.test(request);
        }));
        inBackground(() -> carry(upstream, app, answer -> {
            if (!answering.get()) {
                atLostAnswer.run();
            }
            return answering.get();
        }));
    }

    private void carry(Socket from, Socket to, Predicate<String> passes) {
        byte[] buffer = new byte[16_384];
        try (from;
                to) {
            to.setTcpNoDelay(true);
            int length = from.getInputStream().read(buffer);
            while (length > 0 && passes.test(new String(buffer, 0, length, ISO_8859_1))) {
                to.getOutputStream().write(buffer, 0, length);
                length = from.getInputStream().read(buffer);
            }
        } catch (IOException hungUp) {
            // Either end may go at any time, and both are closed by now.
        }
        open.remove(from);
    }

    /** Each thread ends with its socket. */
    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "cable");
        thread.setDaemon(true);
        thread.start();
    }

    private static void hangUp(Closeable socket) {
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
