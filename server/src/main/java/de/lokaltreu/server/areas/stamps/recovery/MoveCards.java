package de.lokaltreu.server.areas.stamps.recovery;

import de.lokaltreu.api.stamps.CardMove;
import de.lokaltreu.server.areas.stamps.card.CardCookies;
import de.lokaltreu.server.areas.stamps.card.ShowCard;
import de.lokaltreu.server.kernel.routing.RequestContext;
import de.lokaltreu.server.kernel.transactions.Presence;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** Hands a browser the codes that open its cards at the server's present address, or where their shop has moved to. */
public final class MoveCards {
    private MoveCards() {}

    public static CardMove run(RequestContext request, URI publicUrl) {
        UnitOfWork work = request.work();
        List<CardMove.MovedCard> cards = new ArrayList<>(ShowCard.forEachInBrowser(
                request, () -> new CardMove.MovedCard(work.tenantId(), RecoveryCodes.unseen(request, "move"))));
        for (UUID shop : CardCookies.shopsIn(request.cookies())) {
            if (work.tryEnter(shop) && work.presence() == Presence.MOVED_AWAY) {
                cards.add(new CardMove.MovedCard(
                        shop,
                        new CookieCode(
                                        shop,
                                        CardCookies.secret(work, request.cookies())
                                                .orElseThrow())
                                .text()));
            }
        }
        return new CardMove(publicUrl.toString(), cards);
    }
}
