package de.lokaltreu.server.platform.cards;

import static de.lokaltreu.server.schema.Tables.CARD_COOKIES;

import de.lokaltreu.server.platform.live.Signal;
import de.lokaltreu.server.platform.live.Topic;
import de.lokaltreu.server.platform.routing.Call;
import de.lokaltreu.server.platform.secrets.Ids;
import de.lokaltreu.server.platform.secrets.Secrets;
import de.lokaltreu.server.platform.work.Actor;
import de.lokaltreu.server.platform.work.Work;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The secret by which a browser holds a card: one cookie for each shop, so that nothing links a person's cards. */
public final class CardCookies {
    private static final String PREFIX = "lt_card_";

    /** The longest that browsers allow. Each visit starts it afresh. */
    private static final Duration LIFETIME = Duration.ofDays(400);

    private static final int MAX_SHOPS = 100;

    private CardCookies() {}

    public static List<UUID> shopsIn(Map<String, String> cookies) {
        return cookies.keySet().stream()
                .filter(name -> name.startsWith(PREFIX))
                .flatMap(name -> Ids.parse(name.substring(PREFIX.length())).stream())
                .sorted()
                .limit(MAX_SHOPS)
                .toList();
    }

    public static Optional<String> secret(Work work, Map<String, String> cookies) {
        return Optional.ofNullable(cookies.get(PREFIX + work.tenantId()));
    }

    /** The card that these cookies open in the tenant in scope. */
    public static Optional<UUID> find(Work work, Map<String, String> cookies) {
        return secret(work, cookies)
                .flatMap(secret -> work.sql()
                        .select(CARD_COOKIES.CARD_ID)
                        .from(CARD_COOKIES)
                        .where(CARD_COOKIES.SECRET_HASH.eq(Secrets.hash(secret)))
                        .fetchOptional(CARD_COOKIES.CARD_ID));
    }

    /** Makes the browser's card of the tenant in scope the caller, and renews its cookie. */
    public static boolean identify(Call call) {
        Optional<UUID> card = find(call.work(), call.cookies());
        if (card.isPresent()) {
            call.work().actAs(Actor.card(card.get()));
            call.markProven();
            set(call, secret(call.work(), call.cookies()).orElseThrow());
        }
        return card.isPresent();
    }

    /** Lets the calling browser hold a card from now on. */
    public static void handOut(Call call, UUID cardId) {
        String secret = Secrets.randomToken();
        call.sql()
                .insertInto(CARD_COOKIES)
                .set(CARD_COOKIES.SECRET_HASH, Secrets.hash(secret))
                .set(CARD_COOKIES.CARD_ID, cardId)
                .execute();
        call.work().actAs(Actor.card(cardId));
        set(call, secret);
    }

    public static void remove(Call call) {
        call.setCookie(PREFIX + call.work().tenantId(), "", Duration.ZERO);
    }

    /** Every browser that held one card holds the other instead. */
    public static void move(Work work, UUID fromCard, UUID toCard) {
        work.sql()
                .update(CARD_COOKIES)
                .set(CARD_COOKIES.CARD_ID, toCard)
                .where(CARD_COOKIES.CARD_ID.eq(fromCard))
                .execute();
        work.signal(new Signal.Follow(Topic.card(fromCard), Topic.card(toCard)));
    }

    private static void set(Call call, String secret) {
        call.setCookie(PREFIX + call.work().tenantId(), secret, LIFETIME);
    }
}
