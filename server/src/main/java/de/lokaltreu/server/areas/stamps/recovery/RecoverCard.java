package de.lokaltreu.server.areas.stamps.recovery;

import static java.util.Objects.requireNonNullElseGet;

import de.lokaltreu.api.audit.ActorType;
import de.lokaltreu.api.stamps.CampaignTerms;
import de.lokaltreu.api.stamps.CardRecovery;
import de.lokaltreu.api.stamps.MergedCard;
import de.lokaltreu.api.stamps.Recovered;
import de.lokaltreu.api.stamps.RecoveryCode;
import de.lokaltreu.api.stamps.RecoveryPreview;
import de.lokaltreu.api.stamps.RecoveryPreview.RewardChoice;
import de.lokaltreu.api.stamps.StampAuditAction;
import de.lokaltreu.server.areas.stamps.card.ActiveCampaign;
import de.lokaltreu.server.areas.stamps.card.CardCookies;
import de.lokaltreu.server.areas.stamps.card.ShowCard;
import de.lokaltreu.server.areas.stamps.card.StampCard;
import de.lokaltreu.server.areas.stamps.limits.StampRateLimit;
import de.lokaltreu.server.areas.stamps.referral.ReferralLinks;
import de.lokaltreu.server.areas.stamps.referral.ReferralProgramme;
import de.lokaltreu.server.kernel.routing.RateLimitBudget;
import de.lokaltreu.server.kernel.routing.RequestContext;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.tenants.CurrentTenant;
import de.lokaltreu.server.schema.tables.records.CardHandOversRecord;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Brings a card to a browser by its recovery code, or by a hand-over's code. */
public final class RecoverCard {
    private RecoverCard() {}

    public static RecoveryPreview preview(RequestContext request, RecoveryCode given) {
        CardCookies.identify(request);
        StampCard card = cardOf(request.work(), given);
        Optional<StampCard> own = browsersCard(request.work());
        Optional<StampCard> other = own.filter(held -> !held.id().equals(card.id()));
        return new RecoveryPreview(
                CurrentTenant.look(request.work()),
                card.state(),
                other.map(StampCard::state).orElse(null),
                own.isPresent() && other.isEmpty(),
                other.map(held -> rewardChoices(held, card)).orElse(List.of()));
    }

    private static List<RewardChoice> rewardChoices(StampCard own, StampCard recovered) {
        if (!own.progress().isStartedForAnotherRewardThan(recovered.progress())) {
            return List.of();
        }
        RewardChoice ofOwn = choice(MergedCard.OWN, own);
        RewardChoice ofRecovered = choice(MergedCard.RECOVERED, recovered);
        return MergeCards.leading(own, recovered) == MergedCard.OWN
                ? List.of(ofOwn, ofRecovered)
                : List.of(ofRecovered, ofOwn);
    }

    private static RewardChoice choice(MergedCard which, StampCard card) {
        CampaignTerms terms = card.progress().terms();
        return new RewardChoice(which, terms.stampsRequired(), terms.rewardLabel());
    }

    public static Recovered run(RequestContext request, CardRecovery wanted, ReferralProgramme referrals) {
        CardCookies.identify(request);
        var given = new RecoveryCode(wanted.code());
        UnitOfWork work = request.work();
        // Whoever holds a card must not be able to keep the counter waiting for this lock.
        request.budget().spend(StampRateLimit.CARD_CODES, cardOf(work, given).id(), RateLimitBudget.Counts.ATTEMPTS);
        CampaignTerms campaign = ActiveCampaign.holdForAllCards(work);
        Optional<CardHandOversRecord> handOver = HandOvers.find(work, given);
        StampCard card = cardOf(work, given, handOver);
        Optional<StampCard> own = browsersCard(work);
        Optional<StampCard> other = own.filter(held -> !held.id().equals(card.id()));
        Optional<UUID> contested = ContestedHandOvers.ofCode(work, given);

        if (handOver.isPresent()) {
            if (own.isEmpty() && HandOvers.wasNeverOnAPhone(work, card)) {
                ReferralLinks.keptCode(request)
                        .flatMap(ref -> referrals.acceptLater(work, ref, card))
                        .ifPresent(referral ->
                                referral.qualify(work, card, handOver.get().getId(), ActiveCampaign.rules(work)));
            }
            ReferralLinks.forgetCode(request);
            boolean isContested = HandOvers.isHeld(work, card) && (own.isEmpty() || other.isPresent());
            HandOvers.complete(work, handOver.get(), isContested);
            contested = isContested ? Optional.of(handOver.get().getId()) : Optional.empty();
        }

        if (own.isEmpty()) {
            CardCookies.handOut(request, card.id(), contested.orElse(null));
            work.audit(StampAuditAction.CARD_RECOVERED, card.id());
        } else if (other.isPresent()) {
            ContestedHandOvers.beforeMerge(request, other.get(), card, contested);
            MergedCard termsOf = requireNonNullElseGet(wanted.termsOf(), () -> MergeCards.leading(other.get(), card));
            MergeCards.run(work, other.get(), card, termsOf, campaign);
        }
        return new Recovered(card.state(), request.ifExpanded(() -> ShowCard.describe(work, card)));
    }

    private static StampCard cardOf(UnitOfWork work, RecoveryCode given) {
        return cardOf(work, given, HandOvers.find(work, given));
    }

    private static StampCard cardOf(UnitOfWork work, RecoveryCode given, Optional<CardHandOversRecord> handOver) {
        return handOver.map(found -> StampCard.read(work, found.getCardId()))
                .orElseGet(() -> RecoveryCodes.cardOf(work, given));
    }

    private static Optional<StampCard> browsersCard(UnitOfWork work) {
        return work.actor().as(ActorType.CARD).map(id -> StampCard.read(work, id));
    }
}
