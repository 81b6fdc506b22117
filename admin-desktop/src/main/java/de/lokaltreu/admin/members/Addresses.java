package de.lokaltreu.admin.members;

import de.lokaltreu.admin.state.Remote;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.Shop;
import de.lokaltreu.api.live.LiveEvent;
import de.lokaltreu.api.status.StatusRoutes;
import de.lokaltreu.api.wire.Links;
import java.net.URI;
import java.util.UUID;

/** Where a tenant's members sign in, and where newcomers type their code. */
public record Addresses(String members, String join) {
    public static Remote<Addresses> watch(Shop shop, Scope scope) {
        UUID tenant = shop.tenant().id();
        return shop.watch(
                scope,
                () -> {
                    URI server = URI.create(shop.api().call(StatusRoutes.INFO).publicUrl());
                    return new Addresses(Links.members(server, tenant), Links.join(server, tenant));
                },
                LiveEvent.REACH_CHANGED);
    }
}
