package de.lokaltreu.server.kernel.routing;

import static java.util.Objects.requireNonNull;

import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import io.javalin.http.Context;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** One HTTP request, as an action sees it. */
public final class RequestContext {
    private final Context http;
    private final RemoteClient client;
    private final UnitOfWork work;
    private final RateLimitBudget budget;
    private final List<String> cookies = new ArrayList<>();
    private final List<Consumer<UnitOfWork>> ifRefused = new ArrayList<>();
    private @Nullable Map<String, String> received;
    private boolean proven;
    private @Nullable UUID jti;
    private @Nullable UUID sessionId;

    public RequestContext(Context http, RemoteClient client, UnitOfWork work, RateLimitBudget budget) {
        this.http = http;
        this.client = client;
        this.work = work;
        this.budget = budget;
    }

    public UnitOfWork work() {
        return work;
    }

    public DSLContext sql() {
        return work.sql();
    }

    public RemoteClient client() {
        return client;
    }

    public RateLimitBudget budget() {
        return budget;
    }

    public String path() {
        return http.path();
    }

    /** The {@code {id}} in the path. */
    public UUID id() {
        return Ids.parse(http.pathParam("id")).orElseThrow(Refusal::notFound);
    }

    public String pathParameter(String name) {
        return http.pathParam(name);
    }

    public void setHeader(String name, String value) {
        http.header(name, value);
    }

    /** The value under {@code ?expand=true}, and otherwise null. */
    public <T> @Nullable T ifExpanded(Supplier<T> value) {
        return "true".equals(http.queryParam("expand")) ? value.get() : null;
    }

    public Optional<String> header(String name) {
        return Optional.ofNullable(http.header(name));
    }

    public Optional<String> query(String name) {
        return Optional.ofNullable(http.queryParam(name));
    }

    public Map<String, String> cookies() {
        if (received == null) {
            received = http.cookieMap();
        }
        return received;
    }

    /**
     * Sets a cookie that scripts cannot read, once the request has succeeded. In the shop's Wi-Fi it is not
     * {@code Secure} even over TLS, or the phone would no longer send it with its next stamp.
     */
    public void setCookie(String name, String value, Duration lifetime) {
        addCookie(name, value, "/", lifetime, "; HttpOnly; SameSite=Lax", client.atHttpsAddress());
    }

    /** For what is no secret. Safari soon wipes what a page stores itself, but not what the server sets. */
    public void setCookieForPage(String name, String value, Duration lifetime) {
        addCookie(name, value, "/", lifetime, "; SameSite=Lax", client.atHttpsAddress());
    }

    /** Sent to these routes alone, never from another site, and never over plain HTTP once it was set over TLS. */
    public void setStrictCookie(String name, String value, String path, Duration lifetime) {
        addCookie(
                name,
                value,
                path,
                lifetime,
                "; HttpOnly; SameSite=Strict",
                client.encrypted() || client.atHttpsAddress());
    }

    private void addCookie(String name, String value, String path, Duration lifetime, String access, boolean secure) {
        cookies.removeIf(cookie -> cookie.startsWith(name + "="));
        cookies.add(name + "=" + value + "; Path=" + path + "; Max-Age=" + lifetime.toSeconds() + access
                + (secure ? "; Secure" : ""));
    }

    /** Lets a page at another address read the answer. Browsers then send no cookie with the request. */
    public void allowAnyOrigin() {
        http.header("Access-Control-Allow-Origin", "*");
    }

    public List<String> cookiesToSet() {
        return List.copyOf(cookies);
    }

    /** Notes that the request carried a valid credential, and so does not count against its address. */
    public void markProven() {
        proven = true;
    }

    public void belongsTo(UUID session) {
        sessionId = session;
    }

    /** Of the signed-in account. */
    public UUID sessionId() {
        return requireNonNull(sessionId, "No account was identified");
    }

    public boolean isProven() {
        return proven;
    }

    /** Names the one-time code that the request is about, for the log of a refusal. */
    public void concerns(UUID jti) {
        this.jti = jti;
    }

    public @Nullable UUID jti() {
        return jti;
    }

    /** A step that must happen although the request is refused. It gets a transaction of its own. */
    public void ifRefused(Consumer<UnitOfWork> step) {
        ifRefused.add(step);
    }

    public List<Consumer<UnitOfWork>> stepsIfRefused() {
        return List.copyOf(ifRefused);
    }
}
