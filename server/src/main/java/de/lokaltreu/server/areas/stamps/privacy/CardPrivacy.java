package de.lokaltreu.server.areas.stamps.privacy;

import static de.lokaltreu.server.schema.Tables.CARDS;
import static de.lokaltreu.server.schema.Tables.CARD_CODES;
import static de.lokaltreu.server.schema.Tables.CARD_COOKIES;
import static de.lokaltreu.server.schema.Tables.CARD_HAND_OVERS;
import static de.lokaltreu.server.schema.Tables.REFERRALS;
import static de.lokaltreu.server.schema.Tables.WALLET_PASSES;

import de.lokaltreu.api.alerts.AlertKind;
import de.lokaltreu.api.stamps.CardData;
import de.lokaltreu.api.stamps.RecoveryCode;
import de.lokaltreu.api.stamps.StampAuditAction;
import de.lokaltreu.api.stamps.StampError;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.areas.stamps.activity.CounterActivity;
import de.lokaltreu.server.areas.stamps.card.CardCookies;
import de.lokaltreu.server.areas.stamps.card.ShowCard;
import de.lokaltreu.server.areas.stamps.card.StampCard;
import de.lokaltreu.server.areas.stamps.recovery.ContestedHandOvers;
import de.lokaltreu.server.areas.stamps.recovery.RecoveryCodes;
import de.lokaltreu.server.areas.stamps.referral.ReferralLinks;
import de.lokaltreu.server.kernel.db.StoredEnums;
import de.lokaltreu.server.kernel.live.LiveSignal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.routing.RequestContext;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.alerts.Alerts;
import de.lokaltreu.server.platform.audit.ReadAuditLog;
import java.util.UUID;
import org.jooq.DSLContext;

/** Hands out or erases all that is stored about a card. Holding it, or its recovery code, is the only proof there can be. */
public final class CardPrivacy {
    private CardPrivacy() {}

    public static CardData exportOwn(RequestContext request) {
        return export(
                request.work(), StampCard.read(request.work(), request.work().actorId()));
    }

    public static CardData exportByCode(RequestContext request, RecoveryCode code) {
        Alerts.raise(request.work(), AlertKind.PERSONAL_DATA_EXPORTED, null);
        return export(request.work(), RecoveryCodes.cardOf(request.work(), code));
    }

    private static CardData export(UnitOfWork work, StampCard card) {
        DSLContext sql = work.sql();
        UUID id = card.id();
        work.audit(StampAuditAction.CARD_EXPORTED, id);
        return new CardData(
                id,
                ShowCard.describe(work, card),
                sql.fetchSingle(CARDS, CARDS.ID.eq(id)).getCreatedAt(),
                card.lastVisit().orElse(null),
                Math.max(0, -card.progress().stamps()),
                sql.fetchCount(CARD_COOKIES, CARD_COOKIES.CARD_ID.eq(id)),
                sql.selectFrom(CARD_CODES)
                        .where(CARD_CODES.CARD_ID.in(card.allIds()))
                        .orderBy(CARD_CODES.NUMBER)
                        .fetch(CARD_CODES.NUMBER),
                sql.selectFrom(CARD_HAND_OVERS)
                        .where(CARD_HAND_OVERS.CARD_ID.eq(id), CARD_HAND_OVERS.USED_AT.isNotNull())
                        .orderBy(CARD_HAND_OVERS.USED_AT)
                        .fetch(CARD_HAND_OVERS.USED_AT),
                sql.selectFrom(WALLET_PASSES)
                        .where(WALLET_PASSES.CARD_ID.in(card.allIds()))
                        .orderBy(WALLET_PASSES.VENDOR)
                        .fetch(pass -> StoredEnums.text(pass.getVendor())),
                ReferralLinks.codeOf(work, id).orElse(null),
                sql.fetchExists(REFERRALS, REFERRALS.FRIEND_ID.in(card.allIds())),
                sql.fetchCount(REFERRALS, REFERRALS.REFERRER_ID.eq(id)),
                CounterActivity.ofCard(work, id),
                ReadAuditLog.doneBy(work, card.allIds()));
    }

    public static None eraseOwn(RequestContext request) {
        request.work().locks().tenant();
        ContestedHandOvers.refuseNewcomer(request);
        CardCookies.remove(request);
        return erase(
                request.work(), StampCard.read(request.work(), request.work().actorId()));
    }

    public static None eraseByCode(RequestContext request, RecoveryCode code) {
        request.work().locks().tenant();
        ContestedHandOvers.refuseNewcomer(request.work(), code);
        return erase(request.work(), RecoveryCodes.cardOf(request.work(), code));
    }

    /** Cookies, codes and rewards go with the card. Its entries stay for the reports, and no longer name it. */
    private static None erase(UnitOfWork work, StampCard card) {
        // Each id, since a backup may hold the cards from before their merge.
        card.allIds().forEach(id -> work.audit(StampAuditAction.CARD_ERASED, id));
        card.updatePasses();
        work.sql().deleteFrom(CARDS).where(CARDS.ID.eq(card.id())).execute();
        work.afterCommit().signal(new LiveSignal.Dismiss(Topic.card(card.id()), StampError.CARD_REQUIRED));
        return None.NONE;
    }
}
