package de.lokaltreu.server.platform.accounts;

import static java.util.Objects.requireNonNull;

import de.lokaltreu.api.accounts.RefreshToken;
import de.lokaltreu.api.accounts.Session;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.api.wire.Headers;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.routing.RequestContext;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiFunction;

/** In a browser the refresh token is a cookie that scripts cannot read. The header also keeps other sites' forms out. */
public final class SessionCookie {
    public static final String NAME = "lt_session";

    private static final String PATH = "/v1/admins";

    /** The {@code Set-Cookie} header that takes the cookie out of a browser. */
    public static final String EXPIRED = NAME + "=; Path=" + PATH + "; Max-Age=0; HttpOnly; SameSite=Strict";

    private SessionCookie() {}

    /** Wraps an action that signs in. */
    public static <I> BiFunction<RequestContext, I, Session> onRequest(BiFunction<RequestContext, I, Session> action) {
        return (request, input) -> ifWanted(request, action.apply(request, input));
    }

    static Session ifWanted(RequestContext request, Session session) {
        if (!isWanted(request)) {
            return session;
        }
        request.setStrictCookie(NAME, requireNonNull(session.refreshToken()), PATH, Sessions.REFRESH_LIFETIME);
        request.setStrictCookie(
                ClientTokens.COOKIE, requireNonNull(session.clientToken()), PATH, ClientTokens.COOKIE_LIFETIME);
        return new Session(session.adminId(), session.tenantId(), session.accessToken(), null, session.expiresIn());
    }

    /** Empty for a browser that is not signed in. */
    static Optional<String> refreshToken(RequestContext request, RefreshToken given) {
        if (given.refreshToken() != null) {
            return Optional.of(given.refreshToken());
        }
        if (!isWanted(request)) {
            throw Refusal.invalid("refreshToken", Expectation.REQUIRED);
        }
        return Optional.ofNullable(request.cookies().get(NAME));
    }

    static void remove(RequestContext request) {
        if (isWanted(request)) {
            request.setStrictCookie(NAME, "", PATH, Duration.ZERO);
        }
    }

    private static boolean isWanted(RequestContext request) {
        return request.header(Headers.SESSION_COOKIE)
                .filter("true"::equalsIgnoreCase)
                .isPresent();
    }
}
