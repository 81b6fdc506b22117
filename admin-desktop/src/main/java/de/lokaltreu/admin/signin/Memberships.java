package de.lokaltreu.admin.signin;

import de.lokaltreu.admin.local.Preferences;
import de.lokaltreu.admin.state.Seat;
import de.lokaltreu.api.accounts.Account;
import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.tenants.Tenant;
import de.lokaltreu.desktop.client.AccountSession;
import de.lokaltreu.desktop.client.ApiClient;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The tenants that an account can open, and the one that is open. */
public record Memberships(List<Account.Membership> shops, ApiClient api, Tenant tenant, Seat seat) {
    /** Opens the one that was open last, or else the first, and one of its own before others. Blocks. */
    public static Optional<Memberships> read(Account account, AccountSession session, Preferences preferences) {
        List<Account.Membership> shops = account.tenants().stream()
                .filter(shop ->
                        shop.role() == Role.OWNER || shop.areas().stream().anyMatch(AreaName::hasMembers))
                .sorted(Comparator.comparing(Account.Membership::role))
                .toList();
        return shops.stream()
                .filter(shop -> preferences.holds(Preferences.Key.TENANT, shop.tenantId()))
                .findFirst()
                .or(() -> shops.stream().findFirst())
                .map(shop -> {
                    Seat seat = new Seat(account.id(), shop.role());
                    ApiClient api = seat.isOwner()
                            ? ApiClient.forAccount(session, shop.tenantId())
                            : ApiClient.forMember(session, shop.tenantId());
                    return new Memberships(shops, api, seat.readTenant(api), seat);
                });
    }
}
