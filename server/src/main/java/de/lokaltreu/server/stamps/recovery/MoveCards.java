package de.lokaltreu.server.stamps.recovery;

import de.lokaltreu.api.stamps.CardMove;
import de.lokaltreu.server.platform.routing.Call;
import de.lokaltreu.server.stamps.card.ShowCard;
import java.net.URI;
import java.util.List;

/** Hands a browser the codes that open its cards at the server's present address. */
public final class MoveCards {
    private MoveCards() {}

    public static CardMove run(Call call, URI publicUrl) {
        List<CardMove.MovedCard> cards = ShowCard.forEachInBrowser(
                call, () -> new CardMove.MovedCard(call.work().tenantId(), RecoveryCodes.unseen(call, "move")));
        return new CardMove(publicUrl.toString(), cards);
    }
}
