package de.lokaltreu.server.areas.stamps.recovery;

import static de.lokaltreu.server.schema.Tables.CARD_CODES;
import static de.lokaltreu.server.schema.Tables.CARD_COOKIES;
import static de.lokaltreu.server.schema.Tables.CARD_HAND_OVERS;
import static de.lokaltreu.server.schema.Tables.DEVICES;
import static de.lokaltreu.server.schema.Tables.RECOVERY_CODES;
import static org.jooq.Records.mapping;

import de.lokaltreu.api.stamps.HandOver;
import de.lokaltreu.api.stamps.RecoveryCode;
import de.lokaltreu.api.stamps.StampAuditAction;
import de.lokaltreu.api.stamps.StampError;
import de.lokaltreu.api.stamps.StampLiveEvent;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.stamps.card.ActiveCampaign;
import de.lokaltreu.server.areas.stamps.card.CardCookies;
import de.lokaltreu.server.areas.stamps.card.StampCard;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.routing.RequestContext;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.CardHandOversRecord;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.impl.DSL;

/**
 * Protects the holder of a card that the counter has put on a further phone, perhaps for somebody with a photo of its
 * code. Each cookie and recovery code that stems from such a hand-over bears its id, so no detour sheds the restraint.
 */
public final class ContestedHandOvers {
    private ContestedHandOvers() {}

    /** The one that the calling browser owes its card to, while it can be reversed. */
    static Optional<UUID> ofBrowser(RequestContext request) {
        return CardCookies.hashOf(request.work().tenantId(), request.cookies())
                .flatMap(hash -> reversible(
                        request.work(),
                        DSL.select(CARD_COOKIES.HAND_OVER_ID)
                                .from(CARD_COOKIES)
                                .where(CARD_COOKIES.SECRET_HASH.eq(hash))));
    }

    static Optional<UUID> ofCode(UnitOfWork work, RecoveryCode code) {
        return reversible(
                work,
                CookieCode.parse(code)
                        .<Select<Record1<UUID>>>map(cookie -> DSL.select(CARD_COOKIES.HAND_OVER_ID)
                                .from(CARD_COOKIES)
                                .where(cookie.isItsCookie()))
                        .orElseGet(() -> DSL.select(RECOVERY_CODES.HAND_OVER_ID)
                                .from(RECOVERY_CODES)
                                .where(RECOVERY_CODES.CODE_HASH.eq(RecoveryCodes.hash(code)))));
    }

    public static void refuseNewcomer(RequestContext request) {
        refuseIfPresent(ofBrowser(request));
    }

    public static void refuseNewcomer(UnitOfWork work, RecoveryCode code) {
        refuseIfPresent(ofCode(work, code));
    }

    /** A newcomer's other card must not bring in keys that are free of the restraint. */
    static void beforeMerge(RequestContext request, StampCard own, StampCard recovered, Optional<UUID> ofCode) {
        Optional<UUID> ofBrowser = ofBrowser(request);
        if (ofCode.isPresent()) {
            // With two hand-overs, nobody could tell the earlier holders' keys from the newcomer's any more.
            refuseIfPresent(ofBrowser);
            extendTo(request.work(), own, ofCode.get());
        }
        ofBrowser.ifPresent(id -> extendTo(request.work(), recovered, id));
    }

    private static void extendTo(UnitOfWork work, StampCard other, UUID handOverId) {
        work.sql()
                .update(CARD_COOKIES)
                .set(CARD_COOKIES.HAND_OVER_ID, handOverId)
                .where(CARD_COOKIES.CARD_ID.eq(other.id()))
                .execute();
        work.sql()
                .update(RECOVERY_CODES)
                .set(RECOVERY_CODES.HAND_OVER_ID, handOverId)
                .where(RECOVERY_CODES.CARD_ID.eq(other.id()))
                .execute();
    }

    /** Newest first. */
    public static Page<HandOver> recent(UnitOfWork work) {
        return Page.whole(work.sql()
                .select(
                        CARD_HAND_OVERS.ID,
                        CARD_HAND_OVERS.USED_AT,
                        CARD_CODES.NUMBER,
                        DEVICES.NAME,
                        CARD_HAND_OVERS.REVERSED_AT)
                .from(CARD_HAND_OVERS)
                .join(CARD_CODES)
                .on(CARD_CODES.CARD_ID.eq(CARD_HAND_OVERS.CARD_ID))
                .leftJoin(DEVICES)
                .on(DEVICES.ID.eq(CARD_HAND_OVERS.DEVICE_ID))
                .where(isRecent(work))
                .orderBy(CARD_HAND_OVERS.USED_AT.desc(), CARD_HAND_OVERS.ID)
                .fetch(mapping(HandOver::new)));
    }

    /** The card's codes end too, since the newcomer has seen them. */
    public static None reverse(UnitOfWork work, UUID id) {
        ActiveCampaign.holdForAllCards(work);
        CardHandOversRecord handOver = work.sql()
                .fetchOptional(CARD_HAND_OVERS, CARD_HAND_OVERS.ID.eq(id), isRecent(work))
                .orElseThrow(Refusal::notFound);
        if (handOver.getReversedAt() != null) {
            throw Refusal.of(StampError.ALREADY_TAKEN_BACK);
        }
        work.sql()
                .update(CARD_HAND_OVERS)
                .set(CARD_HAND_OVERS.REVERSED_AT, work.now())
                .where(CARD_HAND_OVERS.ID.eq(id))
                .execute();
        work.sql()
                .deleteFrom(CARD_COOKIES)
                .where(CARD_COOKIES.CARD_ID.eq(handOver.getCardId()), CARD_COOKIES.HAND_OVER_ID.eq(id))
                .execute();
        work.sql()
                .deleteFrom(RECOVERY_CODES)
                .where(RECOVERY_CODES.CARD_ID.eq(handOver.getCardId()), RECOVERY_CODES.HAND_OVER_ID.eq(id))
                .execute();
        RenewCard.replaceCodes(
                work, StampCard.read(work, handOver.getCardId()), false, StampAuditAction.HAND_OVER_REVERSED);
        work.afterCommit().announce(Topic.ownerOf(work.tenantId()), StampLiveEvent.CARD_LISTS_CHANGED, null);
        return None.NONE;
    }

    private static Optional<UUID> reversible(UnitOfWork work, Select<Record1<UUID>> id) {
        return work.sql()
                .fetchOptional(CARD_HAND_OVERS, CARD_HAND_OVERS.ID.in(id), isRecent(work))
                .map(CardHandOversRecord::getId);
    }

    private static Condition isRecent(UnitOfWork work) {
        return CARD_HAND_OVERS
                .CONTESTED
                .isTrue()
                .and(CARD_HAND_OVERS.USED_AT.gt(work.now().minus(HandOver.REVERSIBLE_FOR)));
    }

    private static void refuseIfPresent(Optional<UUID> handOver) {
        if (handOver.isPresent()) {
            throw Refusal.of(StampError.RECENTLY_HANDED_OVER);
        }
    }
}
