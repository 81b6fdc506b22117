package de.lokaltreu.api.accounts;

import static de.lokaltreu.api.wire.Caller.ACCOUNT;
import static de.lokaltreu.api.wire.Caller.ANYONE;

import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;

/** Signing up, in and out. */
public final class AccountRoutes {
    public static final Route<Registration, Session> REGISTER = Route.post(
                    "/v1/admins/register", "Create an account and its first tenant")
            .by(ANYONE)
            .takes(Registration.class)
            .answers(201, Session.class)
            .withoutKey();

    public static final Route<Credentials, Session> LOGIN = Route.post("/v1/admins/login", "Sign in")
            .by(ANYONE)
            .takes(Credentials.class)
            .answers(200, Session.class)
            .withoutKey();

    public static final Route<RefreshToken, Session> REFRESH = Route.post(
                    "/v1/admins/refresh", "Swap a refresh token for new tokens")
            .by(ANYONE)
            .takes(RefreshToken.class)
            .answers(200, Session.class)
            .withoutKey();

    public static final Route<RefreshToken, None> LOGOUT = Route.post(
                    "/v1/admins/logout", "End the session of a refresh token")
            .by(ANYONE)
            .takes(RefreshToken.class)
            .answersNothing()
            .withoutKey();

    public static final Route<None, Account> ME = Route.get("/v1/admins/me", "The signed-in account and its tenants")
            .by(ACCOUNT)
            .answers(200, Account.class);

    public static final Route<None, KeySet> JWKS = Route.get(
                    "/.well-known/jwks.json", "The public keys that verify access tokens")
            .by(ANYONE)
            .answers(200, KeySet.class);

    private AccountRoutes() {}
}
