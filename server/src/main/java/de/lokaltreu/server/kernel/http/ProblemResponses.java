package de.lokaltreu.server.kernel.http;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.api.wire.Headers;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.api.wire.Problem;
import de.lokaltreu.server.kernel.errors.Refusal;
import io.javalin.http.Context;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CompletionException;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpStatus;
import org.jooq.exception.DataAccessException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one place where a failure becomes problem+json. */
final class ProblemResponses {
    private static final Logger LOG = LoggerFactory.getLogger(ProblemResponses.class);
    private static final Duration DATABASE_RETRY = Duration.ofSeconds(2);
    private static final String DISK_FULL = "53100";

    /** SQL states worth a retry: no connection, a deadlock, too few resources, a database that is shutting down. */
    private static final Pattern PASSING = Pattern.compile("(08|40|53|57)...");

    private ProblemResponses() {}

    static void write(Context http, Refusal refusal) {
        logIfServerError(correlationId(http), refusal.code());
        send(http, refusal);
    }

    static void logIfServerError(String correlationId, ErrorCode code) {
        if (HttpStatus.isServerError(code.status())) {
            LOG.warn("Request {} was answered with {} {}", correlationId, code.status(), code);
        }
    }

    private static void send(Context http, Refusal refusal) {
        String language = requireNonNullElse(http.header("Accept-Language"), "de");
        Problem problem =
                describe(refusal, language.startsWith("en") ? Locale.ENGLISH : Locale.GERMAN, correlationId(http));
        RequestObserver.of(http).ifPresent(observed -> observed.wasRefused(refusal.code()));
        if (problem.retryAfter() != null) {
            http.header("Retry-After", problem.retryAfter().toString());
        }
        if (problem.status() == HttpStatus.UNAUTHORIZED_401) {
            http.header("WWW-Authenticate", "Bearer");
        }
        http.header("Cache-Control", "no-store");
        http.status(problem.status()).contentType(Problem.MEDIA_TYPE);
        AsyncTransfer.of(http).answerWith(Json.MAPPER.writeValueAsBytes(problem));
    }

    static Problem describe(Refusal refusal, Locale locale, String correlationId) {
        ErrorCode code = refusal.code();
        Duration wait = refusal.retryAfter();
        return new Problem(
                "urn:lokaltreu:error:" + code.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                HttpStatus.getMessage(code.status()),
                code.status(),
                requireNonNullElse(refusal.getMessage(), code.sentence(locale)),
                code.name(),
                correlationId,
                refusal.field(),
                refusal.expected(),
                wait == null ? null : (int) Math.max(1, wait.plusMillis(999).toSeconds()),
                refusal.faults(),
                refusal.movedTo());
    }

    /** For an {@link Error} outside any route's action. Jetty goes on to {@link JettyErrorHandler}. */
    static void sendError(HttpServletResponse response, Error error) {
        LOG.error("Request {} failed", response.getHeader(Headers.CORRELATION_ID), error);
        try {
            response.sendError(HttpStatus.INTERNAL_SERVER_ERROR_500);
        } catch (IOException gone) {
            LOG.debug("The caller did not wait for its answer", gone);
        }
    }

    /** For whatever has ended a request, an {@link Error} too. */
    static void writeFailure(Context http, Throwable failure) {
        if (failure instanceof CompletionException && failure.getCause() != null) {
            writeFailure(http, failure.getCause());
        } else if (failure instanceof Refusal refusal) {
            write(http, refusal);
        } else {
            writeUnforeseen(http, failure);
        }
    }

    private static void writeUnforeseen(Context http, Throwable failure) {
        Refusal refusal = classify(failure);
        if (refusal.code() == CoreError.INTERNAL_ERROR) {
            LOG.error("Request {} failed", correlationId(http), failure);
        } else {
            LOG.warn(
                    "Request {} could not use the database: {}",
                    correlationId(http),
                    String.valueOf(failure.getCause()));
        }
        send(http, refusal);
    }

    static Refusal classify(Throwable failure) {
        SQLException cause = failure instanceof DataAccessException access ? access.getCause(SQLException.class) : null;
        if (cause == null) {
            return Refusal.of(CoreError.INTERNAL_ERROR);
        }
        String state = requireNonNullElse(cause.getSQLState(), "");
        if (state.equals(DISK_FULL)) {
            return Refusal.retryAfter(CoreError.STORAGE_FULL, Duration.ofMinutes(1));
        }
        boolean passing = cause instanceof SQLTransientConnectionException
                || PASSING.matcher(state).matches();
        return passing
                ? Refusal.retryAfter(CoreError.SERVICE_UNAVAILABLE, DATABASE_RETRY)
                : Refusal.of(CoreError.INTERNAL_ERROR);
    }

    private static String correlationId(Context http) {
        return requireNonNullElse(http.res().getHeader(Headers.CORRELATION_ID), "none");
    }
}
