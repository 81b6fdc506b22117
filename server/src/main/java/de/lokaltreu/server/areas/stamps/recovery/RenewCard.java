package de.lokaltreu.server.areas.stamps.recovery;

import static de.lokaltreu.server.schema.Tables.CARD_COOKIES;
import static de.lokaltreu.server.schema.Tables.CARD_HAND_OVERS;
import static de.lokaltreu.server.schema.Tables.RECOVERY_CODES;

import de.lokaltreu.api.stamps.Card;
import de.lokaltreu.api.stamps.CardReference;
import de.lokaltreu.api.stamps.PrintableCard;
import de.lokaltreu.api.stamps.StampAuditAction;
import de.lokaltreu.api.stamps.StampError;
import de.lokaltreu.server.areas.stamps.card.ActiveCampaign;
import de.lokaltreu.server.areas.stamps.card.CardCodes;
import de.lokaltreu.server.areas.stamps.card.CardCookies;
import de.lokaltreu.server.areas.stamps.card.ShowCard;
import de.lokaltreu.server.areas.stamps.card.StampCard;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.LiveSignal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.routing.RequestContext;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.CardCodesRecord;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** Locks out whoever has found a lost phone, picture or paper card. Stamps, rewards and the number stay. */
public final class RenewCard {
    private RenewCard() {}

    /** The calling browser keeps its cookie, so that a lost answer cannot cost it the card. */
    public static Card byHolder(RequestContext request) {
        UnitOfWork work = request.work();
        ActiveCampaign.holdForAllCards(work);
        // Again under the lock: another browser may have renewed the card meanwhile.
        StampCard card = StampCard.read(
                work,
                CardCookies.find(work, request.cookies()).orElseThrow(() -> Refusal.of(StampError.CARD_REQUIRED)));
        ContestedHandOvers.refuseNewcomer(request);
        byte[] ownCookie =
                CardCookies.hashOf(work.tenantId(), request.cookies()).orElseThrow();
        renew(work, card, CARD_COOKIES.SECRET_HASH.ne(ownCookie), false);
        return ShowCard.describe(work, card);
    }

    public static PrintableCard byOwner(UnitOfWork work, CardReference lost) {
        ActiveCampaign.holdForAllCards(work);
        CardCodesRecord renewed =
                renew(work, CardCodes.lockCard(work, CardCodes.require(work, lost)), DSL.noCondition(), true);
        return new PrintableCard(renewed.getCode(), renewed.getNumber(), null);
    }

    private static CardCodesRecord renew(UnitOfWork work, StampCard card, Condition cookies, boolean onPaper) {
        work.sql()
                .deleteFrom(CARD_COOKIES)
                .where(CARD_COOKIES.CARD_ID.eq(card.id()), cookies)
                .execute();
        work.sql()
                .deleteFrom(RECOVERY_CODES)
                .where(RECOVERY_CODES.CARD_ID.eq(card.id()))
                .execute();
        work.sql()
                .update(CARD_HAND_OVERS)
                .set(CARD_HAND_OVERS.REVERSED_AT, work.now())
                .where(
                        CARD_HAND_OVERS.CARD_ID.eq(card.id()),
                        CARD_HAND_OVERS.CONTESTED.isTrue(),
                        CARD_HAND_OVERS.REVERSED_AT.isNull())
                .execute();
        return replaceCodes(work, card, onPaper, StampAuditAction.CARD_RENEWED);
    }

    /** Ends the card's codes, the one-time ones too, and its live connections. */
    static CardCodesRecord replaceCodes(UnitOfWork work, StampCard card, boolean onPaper, StampAuditAction reason) {
        card.rewards().voidCodes();
        work.sql()
                .update(CARD_HAND_OVERS)
                .setNull(CARD_HAND_OVERS.CODE_HASH)
                .where(CARD_HAND_OVERS.CARD_ID.eq(card.id()))
                .execute();
        // Each id, since a backup may hold the cards from before their merge.
        card.allIds().forEach(id -> work.audit(reason, id));
        work.afterCommit().signal(new LiveSignal.Dismiss(Topic.card(card.id()), StampError.CARD_REQUIRED));
        card.updatePasses();
        return CardCodes.replace(work, card, onPaper);
    }
}
