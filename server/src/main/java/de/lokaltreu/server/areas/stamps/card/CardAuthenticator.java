package de.lokaltreu.server.areas.stamps.card;

import de.lokaltreu.api.live.LiveHello;
import de.lokaltreu.api.stamps.StampError;
import de.lokaltreu.api.wire.Caller;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.routing.Authenticator;
import de.lokaltreu.server.kernel.routing.RequestContext;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.tenants.TenantLocation;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Identifies a customer's card by the browser's cookie. */
public final class CardAuthenticator implements Authenticator {
    @Override
    public boolean handles(RequestContext request, Route<?, ?> route) {
        return route.callers().contains(Caller.CARD);
    }

    @Override
    public String authenticate(RequestContext request, Route<?, ?> route) {
        List<UUID> held = CardCookies.shopsIn(request.cookies());
        List<UUID> shops = request.query("shop")
                .map(id -> List.of(
                        Ids.parse(id.strip()).orElseThrow(() -> Refusal.invalid("shop", "must be a tenant's id"))))
                .orElse(held);
        if (shops.size() > 1) {
            throw Refusal.of(StampError.SHOP_REQUIRED, "This browser holds several cards; name one with ?shop=");
        }
        shops.forEach(shop -> requireHere(request.work(), shop));
        if (held.stream().noneMatch(shops::contains)) {
            // A new customer's browser, which has presented nothing that could be a guess.
            throw Refusal.of(StampError.CARD_REQUIRED).asRoutine();
        }
        if (!request.work().tryEnter(shops.get(0)) || !CardCookies.identify(request)) {
            throw Refusal.of(StampError.CARD_REQUIRED);
        }
        return request.work().actorId().toString();
    }

    /** Comes before the cookie, of which a shop that has moved away leaves nothing here. */
    static void requireHere(UnitOfWork work, UUID shop) {
        if (work.tryEnter(shop)) {
            TenantLocation.requireHere(work);
        }
    }

    @Override
    public Optional<Subscription> subscribe(UnitOfWork work, LiveHello hello, Map<String, String> cookies) {
        if (hello.shop() == null || !work.tryEnter(hello.shop())) {
            return Optional.empty();
        }
        TenantLocation.requireHere(work);
        UUID card = CardCookies.find(work, cookies).orElseThrow(() -> Refusal.of(StampError.CARD_REQUIRED));
        return Optional.of(new Subscription(List.of(Topic.card(card)), Instant.MAX));
    }
}
