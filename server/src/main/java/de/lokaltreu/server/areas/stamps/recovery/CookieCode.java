package de.lokaltreu.server.areas.stamps.recovery;

import static de.lokaltreu.server.schema.Tables.CARD_COOKIES;

import de.lokaltreu.api.stamps.RecoveryCode;
import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.kernel.db.Ids;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;

/**
 * A card's cookie in the form of a code, for the server that its shop has moved to. That server has the cookie's hash, so
 * the old one needs to keep nothing about the card.
 */
record CookieCode(UUID shop, String secret) {

    static Optional<CookieCode> parse(RecoveryCode given) {
        String[] parts = given.code().split("\\.", -1);
        return parts.length == 2 ? Ids.parse(parts[0]).map(shop -> new CookieCode(shop, parts[1])) : Optional.empty();
    }

    String text() {
        return shop + "." + secret;
    }

    Condition isItsCookie() {
        return CARD_COOKIES.SECRET_HASH.eq(Secrets.hash(secret));
    }
}
