package de.lokaltreu.admin.signin;

import de.lokaltreu.admin.local.Preferences;
import de.lokaltreu.api.accounts.Account;
import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.tenants.Tenant;
import de.lokaltreu.api.tenants.TenantRoutes;
import de.lokaltreu.desktop.client.AccountSession;
import de.lokaltreu.desktop.client.ApiClient;
import java.util.List;
import java.util.Optional;

/** An account's shops, and the one that is open. */
public record Ownership(List<Account.Membership> shops, ApiClient api, Tenant tenant) {

    /** Opens the shop that was open last, or else the first. Empty when the account owns none. Blocks. */
    public static Optional<Ownership> read(Account account, AccountSession session, Preferences preferences) {
        List<Account.Membership> shops = account.tenants().stream()
                .filter(shop -> shop.role() == Role.OWNER)
                .toList();
        return shops.stream()
                .filter(shop -> preferences.holds(Preferences.Key.TENANT, shop.tenantId()))
                .findFirst()
                .or(() -> shops.stream().findFirst())
                .map(shop -> ApiClient.forAccount(session, shop.tenantId()))
                .map(api -> new Ownership(shops, api, api.call(TenantRoutes.CURRENT)));
    }
}
