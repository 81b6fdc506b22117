package de.lokaltreu.server.kernel.http;

import static java.util.Objects.requireNonNull;

import io.javalin.http.Context;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.EofException;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.NanoTime;
import org.jspecify.annotations.Nullable;

/**
 * Moves one request's body and answer with Jetty's own API, since Javalin's streams would hold a thread for a slow
 * client. Javalin sets status and headers. The answer is handed over here, and goes out once Javalin is done.
 */
final class AsyncTransfer {

    private static final String ATTRIBUTE = AsyncTransfer.class.getName();

    private final Response response;
    private final Spool spool;
    private final SlowClients slowClients;
    private final BodyReader body;
    private final List<SpoolBuffer> buffers = new CopyOnWriteArrayList<>();
    private volatile @Nullable SpoolBuffer answer;

    private AsyncTransfer(Request request, Response response, Spool spool, SlowClients slowClients) {
        this.response = response;
        this.spool = spool;
        this.slowClients = slowClients;
        this.body = new BodyReader(request, slowClients);
    }

    /** Goes in front of Javalin. */
    static Handler.Wrapper handler(Spool spool, SlowClients slowClients) {
        return new Handler.Wrapper() {
            @Override
            public boolean handle(Request request, Response response, Callback callback) throws Exception {
                var transfer = new AsyncTransfer(request, response, spool, slowClients);
                request.setAttribute(ATTRIBUTE, transfer);
                var shown = transfer.new RequestForJavalin(request);
                return super.handle(
                        shown,
                        transfer.new ResponseForJavalin(shown),
                        Callback.from(() -> transfer.send(callback), failure -> transfer.fail(callback, failure)));
            }
        };
    }

    static AsyncTransfer of(Context http) {
        return requireNonNull(http.attribute(ATTRIBUTE));
    }

    BodyReader body() {
        return body;
    }

    /** It is released with the end of the request. */
    SpoolBuffer newBuffer() {
        var buffer = new SpoolBuffer(spool);
        buffers.add(buffer);
        return buffer;
    }

    void answerWith(SpoolBuffer content) {
        answer = content;
    }

    /** For bytes that are small, or in memory anyway. */
    void answerWith(byte[] content) {
        answer = new SpoolBuffer(spool, content);
    }

    @SuppressWarnings("ReferenceEquality") // Buffers have no other equality.
    private void send(Callback callback) {
        SpoolBuffer content = answer;
        buffers.stream().filter(buffer -> buffer != content).forEach(SpoolBuffer::release);
        if (content == null) {
            callback.succeeded();
            return;
        }
        if (content.size() > 0) {
            response.getHeaders().put(HttpHeader.CONTENT_LENGTH, content.size());
        }
        if ((!body.isWhole() && !body.canDiscardRest()) || hasOutlastedIdleTimeout()) {
            response.getHeaders().put(HttpFields.CONNECTION_CLOSE);
        }
        ResponseWriter.write(
                response,
                content,
                slowClients,
                Callback.from(
                        () -> {
                            content.release();
                            finish(callback);
                        },
                        failure -> fail(callback, failure)));
    }

    /** Jetty then closes the connection after the answer without saying so, and the client's next request would be lost. */
    private boolean hasOutlastedIdleTimeout() {
        Request request = response.getRequest();
        return NanoTime.millisSince(request.getBeginNanoTime())
                >= request.getConnectionMetaData().getConnector().getIdleTimeout();
    }

    /** Closing on a client that is still sending resets its connection, and it would never read its refusal. */
    @SuppressWarnings("FutureReturnValueIgnored") // Either way the callback is told.
    private void finish(Callback callback) {
        if (body.isWhole()) {
            callback.succeeded();
        } else if (body.canDiscardRest()) {
            body.discardRest().whenComplete((none, failure) -> {
                if (failure == null) {
                    callback.succeeded();
                } else {
                    callback.failed(new EofException(failure));
                }
            });
        } else {
            callback.failed(new EofException("The rest of the body is not waited for"));
        }
    }

    private void fail(Callback callback, Throwable failure) {
        buffers.forEach(SpoolBuffer::release);
        callback.failed(failure);
    }

    private final class RequestForJavalin extends Request.Wrapper {
        RequestForJavalin(Request request) {
            super(request);
        }

        /** A lost connection shows in reading or writing. The servlet would answer it while the action still runs. */
        @Override
        public void addFailureListener(Consumer<Throwable> listener) {}

        @Override
        public boolean consumeAvailable() {
            return answer != null || super.consumeAvailable();
        }
    }

    private final class ResponseForJavalin extends Response.Wrapper {
        ResponseForJavalin(Request request) {
            super(request, response);
        }

        /** Leaves out the empty write with which the servlet ends an answer that it knows nothing of. */
        @Override
        public void write(boolean last, ByteBuffer content, Callback callback) {
            if (answer != null && BufferUtil.isEmpty(content)) {
                callback.succeeded();
            } else {
                answer = null;
                super.write(last, content, callback);
            }
        }
    }
}
