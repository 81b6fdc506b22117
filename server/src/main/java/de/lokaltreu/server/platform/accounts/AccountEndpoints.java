package de.lokaltreu.server.platform.accounts;

import de.lokaltreu.api.accounts.AccountRoutes;
import de.lokaltreu.api.audit.AuditAction;
import de.lokaltreu.api.status.RegistrationMode;
import de.lokaltreu.server.platform.routing.Endpoint.Anonymous;
import de.lokaltreu.server.platform.routing.Endpoints;
import de.lokaltreu.server.platform.tenants.CreateTenant;

/** Registers the routes of accounts. */
public final class AccountEndpoints {
    private final PasswordQueue queue = new PasswordQueue();
    private final RegisterOwner registerOwner;

    public AccountEndpoints(RegistrationMode mode, SetupToken setupToken, CreateTenant createTenant) {
        registerOwner = new RegisterOwner(mode, setupToken, createTenant, queue);
    }

    public RegisterOwner registerOwner() {
        return registerOwner;
    }

    public void addTo(Endpoints endpoints) {
        endpoints.add(AccountRoutes.REGISTER, registerOwner::run).anonymous(Anonymous.COSTLY);
        endpoints
                .add(AccountRoutes.LOGIN, new SignIn(queue)::run)
                .anonymous(Anonymous.GUESSABLE)
                .logRefusalsAs(AuditAction.ACCOUNT_LOGIN);
        endpoints.add(AccountRoutes.REFRESH, Sessions::refresh).anonymous(Anonymous.PROVEN_BY_CODE);
        endpoints.add(AccountRoutes.LOGOUT, Sessions::signOut);
        endpoints.add(AccountRoutes.ME, Memberships::describe);
        endpoints.add(AccountRoutes.JWKS, call -> SigningKeys.keySet(call.work()));
    }
}
