package de.lokaltreu.server.contract;

import de.lokaltreu.api.audit.AuditRoutes;
import de.lokaltreu.api.stamps.OfferRoutes;
import de.lokaltreu.api.stamps.OfferSettings;
import de.lokaltreu.api.tenants.TenantRoutes;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.server.testing.TestCustomer;
import de.lokaltreu.server.testing.TestDevice;
import de.lokaltreu.server.testing.TestPictures;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;

/** A shop with something of every kind in it, and one caller of each kind. */
record BusyShop(TestShop owner, TestDevice device, TestCustomer customer) {
    static BusyShop on(TestServer server) {
        TestShop owner = server.shop().withCampaign(3, "Ein Kaffee");
        owner.call(TenantRoutes.SET_LOGO, new Binary("image/png", TestPictures.png(16, 16)));
        TestDevice device = owner.pairDevice("Tresen");
        TestCustomer customer = owner.customerWith(7);
        customer.claim(device.stampCode());
        device.redeem(customer.rewardCode().redeemToken());
        customer.rewardCode();
        customer.recoveryCode();
        owner.withReferrals().call(OfferRoutes.CHANGE, new OfferSettings("Angebot", null, null, null, true));
        server.customer().tryClaim(owner.stampCode(1), customer.referralCode());
        owner.call(AuditRoutes.EXPORT);
        server.finishChores();
        return new BusyShop(owner, device, customer);
    }
}
