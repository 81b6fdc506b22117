package de.lokaltreu.api.stamps;

import static de.lokaltreu.api.wire.Caller.CARD;
import static de.lokaltreu.api.wire.Caller.OWNER;

import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;

/** Downloading and erasing a card, by its holder, or by the owner for whoever brings its recovery code. */
public final class CardPrivacyRoutes {
    public static final Route<None, CardData> EXPORT_OWN = Route.get(
                    "/v1/cards/current/export", "All that is stored about this browser's card")
            .by(CARD)
            .answers(200, CardData.class);

    public static final Route<None, None> ERASE_OWN = Route.delete(
                    "/v1/cards/current", "Erase this browser's card, in every browser that holds it")
            .by(CARD)
            .answersNothing();

    public static final Route<RecoveryCode, CardData> EXPORT = Route.post(
                    "/v1/cards/export", "All that is stored about the card with this recovery code")
            .by(OWNER)
            .takes(RecoveryCode.class)
            .answers(200, CardData.class);

    public static final Route<RecoveryCode, None> ERASE = Route.post(
                    "/v1/cards/erase", "Erase the card with this recovery code")
            .by(OWNER)
            .takes(RecoveryCode.class)
            .answersNothing();

    private CardPrivacyRoutes() {}
}
