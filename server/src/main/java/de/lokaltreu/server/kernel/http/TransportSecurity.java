package de.lokaltreu.server.kernel.http;

import de.lokaltreu.api.members.Joined;
import de.lokaltreu.api.wire.Caller;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Headers;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.routing.Authenticator;
import de.lokaltreu.server.kernel.routing.Endpoint;
import de.lokaltreu.server.kernel.routing.Endpoint.Anonymous;
import io.javalin.http.Context;
import java.util.stream.Stream;

/**
 * Refuses plain HTTP where it must not be used: for everything once the server has a domain, and always for accounts.
 * Which routes are for accounts follows from what they declare, so that a new one cannot be forgotten.
 */
final class TransportSecurity {
    private static final String BEARER = "Bearer ";

    private TransportSecurity() {}

    static void check(RequestPipeline pipeline, Endpoint<?, ?> endpoint, Context http) {
        RequestOrigin origin = pipeline.origin(http);
        if (origin.isConfidential()) {
            return;
        }
        boolean exposed = revokeSecretCookies(pipeline, origin, http);
        boolean exempt = endpoint.anonymousTreatment() == Anonymous.FREE
                || (endpoint.isOpenAtFormerAddress() && origin.isFormerAddress());
        if (exposed || hasBearer(http) || isForAccounts(endpoint, http) || (origin.isClosed() && !exempt)) {
            throw Refusal.of(CoreError.HTTPS_REQUIRED);
        }
    }

    /** Anyone on the network may have read them just now. Returns whether the request had one. */
    private static boolean revokeSecretCookies(RequestPipeline pipeline, RequestOrigin origin, Context http) {
        boolean exposed = false;
        for (Authenticator.SecretCookie cookie : pipeline.authenticators().secretCookies()) {
            String value = http.cookie(cookie.name());
            if (value != null) {
                pipeline.loadShedder()
                        .run(() -> pipeline.transactions()
                                .run(
                                        origin.client().origin(),
                                        work -> cookie.revoke().test(work, value)));
                http.res().addHeader("Set-Cookie", cookie.removal());
                exposed = true;
            }
        }
        return exposed;
    }

    private static boolean hasBearer(Context http) {
        String authorization = http.header("Authorization");
        return authorization != null && authorization.regionMatches(true, 0, BEARER, 0, BEARER.length());
    }

    private static boolean isForAccounts(Endpoint<?, ?> endpoint, Context http) {
        Route<?, ?> route = endpoint.route();
        if (route.callers().contains(Caller.ANYONE)) {
            return !route.inputIsQuery() && leadsToAnAccount(endpoint);
        }
        // A device's signature gives away no secret.
        boolean signed = http.header(Headers.DEVICE_PROOF) != null
                && route.callers().stream().anyMatch(Caller::isDevice);
        return !signed
                && route.callers().stream()
                        .anyMatch(caller ->
                                caller == Caller.ACCOUNT || caller == Caller.ARRIVAL || caller.hasMembership());
    }

    /** Signing up, in and out, joining, moving in, and using an invite or a mailed link. */
    private static boolean leadsToAnAccount(Endpoint<?, ?> endpoint) {
        return Stream.of("/v1/admins/", "/v1/members/", "/v1/arrivals")
                        .anyMatch(endpoint.route().path()::startsWith)
                || endpoint.route().answer().hasRawClass(Joined.class)
                || endpoint.requiredArea().withMembers();
    }
}
