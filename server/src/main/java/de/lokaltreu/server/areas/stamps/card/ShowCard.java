package de.lokaltreu.server.areas.stamps.card;

import static de.lokaltreu.server.kernel.db.batch.BatchedStatement.param;
import static de.lokaltreu.server.schema.Tables.CARD_HAND_OVERS;
import static de.lokaltreu.server.schema.Tables.RECOVERY_CODES;

import de.lokaltreu.api.stamps.Card;
import de.lokaltreu.api.stamps.CardDesign;
import de.lokaltreu.api.stamps.HandOver;
import de.lokaltreu.api.stamps.Offer;
import de.lokaltreu.api.stamps.Reward;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.stamps.offer.ShopOffer;
import de.lokaltreu.server.kernel.db.batch.BatchedStatement;
import de.lokaltreu.server.kernel.db.batch.Deferred;
import de.lokaltreu.server.kernel.routing.RequestContext;
import de.lokaltreu.server.kernel.transactions.Presence;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.tenants.CurrentTenant;
import de.lokaltreu.server.platform.tenants.TenantLocation;
import de.lokaltreu.server.schema.tables.records.CardCodesRecord;
import de.lokaltreu.server.schema.tables.records.CardHandOversRecord;
import de.lokaltreu.server.schema.tables.records.RecoveryCodesRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jooq.impl.DSL;

/** What a card's page shows. */
public final class ShowCard {
    private static final BatchedStatement<RecoveryCodesRecord> A_SAVED_CODE = BatchedStatement.returning(
            RECOVERY_CODES,
            DSL.selectFrom(RECOVERY_CODES)
                    .where(RECOVERY_CODES.CARD_ID.eq(param(RECOVERY_CODES.CARD_ID)), RECOVERY_CODES.UNSEEN.isFalse())
                    .limit(DSL.inline(1)));

    private static final BatchedStatement<CardHandOversRecord> LAST_HAND_OVER = BatchedStatement.returning(
            CARD_HAND_OVERS,
            DSL.selectFrom(CARD_HAND_OVERS)
                    .where(
                            CARD_HAND_OVERS.CARD_ID.eq(param(CARD_HAND_OVERS.CARD_ID)),
                            DSL.condition(CARD_HAND_OVERS.CONTESTED),
                            CARD_HAND_OVERS.REVERSED_AT.isNull(),
                            CARD_HAND_OVERS.USED_AT.gt(param(CARD_HAND_OVERS.USED_AT)))
                    .orderBy(CARD_HAND_OVERS.USED_AT.desc())
                    .limit(DSL.inline(1)));

    private ShowCard() {}

    public static Card current(RequestContext request) {
        return describe(
                request.work(), StampCard.read(request.work(), request.work().actorId()));
    }

    /** The cards of all shops meet here alone, in one answer, and are stored together nowhere. */
    public static Page<Card> allInBrowser(RequestContext request) {
        List<Card> cards = forEachInBrowser(request, () -> current(request));
        if (cards.isEmpty()) {
            // Rather than say that there is no card, lead to where its shop has gone.
            CardCookies.shopsIn(request.cookies()).forEach(shop -> CardAuthenticator.requireHere(request.work(), shop));
        }
        return Page.whole(cards);
    }

    /** Asks with each card as the caller, and its shop in scope. */
    public static <T> List<T> forEachInBrowser(RequestContext request, Supplier<T> question) {
        UnitOfWork work = request.work();
        List<T> cards = new ArrayList<>();
        for (UUID shop : CardCookies.shopsIn(request.cookies())) {
            if (!work.tryEnter(shop)) {
                continue;
            }
            if (work.presence() == Presence.LEAVING) {
                // An answer without this card would say that it is gone.
                TenantLocation.requireHere(work);
            }
            if (CurrentTenant.isOpenFor(work, AreaName.STAMPS) && CardCookies.identify(request)) {
                cards.add(question.get());
            }
        }
        return cards;
    }

    public static Card describe(UnitOfWork work, StampCard card) {
        return describe(work, card, ShopOffer.today(work));
    }

    public static Card describe(UnitOfWork work, StampCard card, Deferred<Optional<Offer>> offer) {
        Deferred<Optional<RecoveryCodesRecord>> savedCode =
                work.queue(A_SAVED_CODE).bind(RECOVERY_CODES.CARD_ID, card.id()).fetchOptional();
        Deferred<Boolean> referralsOn = ReferralSwitch.read(work);
        Deferred<CardCodesRecord> shown = CardCodes.of(work, card.id());
        Deferred<Optional<CardHandOversRecord>> handOver = work.queue(LAST_HAND_OVER)
                .bind(CARD_HAND_OVERS.CARD_ID, card.id())
                .bind(CARD_HAND_OVERS.USED_AT, work.now().minus(HandOver.REVERSIBLE_FOR))
                .fetchOptional();
        Deferred<CardDesign> design = CardDesigns.read(work);
        List<Reward> rewards = card.rewards().open();
        return new Card(
                card.stateWith(rewards.size()),
                CurrentTenant.look(work),
                card.progress().terms().rewardLabel(),
                rewards,
                savedCode.get().isPresent(),
                offer.get().orElse(null),
                referralsOn.get(),
                shown.get().getCode(),
                shown.get().getNumber(),
                shown.get().getRedeems(),
                handOver.get().map(CardHandOversRecord::getUsedAt).orElse(null),
                CardDesigns.asOf(work.today(), design.get()),
                card.expiresOn(design.get().rules(), rewards.size()),
                TenantLocation.formerUrl(work).orElse(null));
    }
}
