package de.lokaltreu.server.areas.stamps.campaign;

import static de.lokaltreu.server.schema.Tables.CAMPAIGNS;
import static de.lokaltreu.server.schema.Tables.CARDS;

import de.lokaltreu.api.live.CoreLiveEvent;
import de.lokaltreu.api.stamps.Campaign;
import de.lokaltreu.api.stamps.CampaignChange;
import de.lokaltreu.api.stamps.CampaignImpact;
import de.lokaltreu.api.stamps.CampaignTerms;
import de.lokaltreu.api.stamps.CardRules;
import de.lokaltreu.api.stamps.RewardStep;
import de.lokaltreu.api.stamps.StampAuditAction;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.stamps.card.ActiveCampaign;
import de.lokaltreu.server.areas.stamps.card.CardProgress;
import de.lokaltreu.server.areas.stamps.card.StampCard;
import de.lokaltreu.server.areas.stamps.card.StoredLists;
import de.lokaltreu.server.areas.stamps.expiry.CardExpiry;
import de.lokaltreu.server.kernel.db.StoredEnums;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.routing.RequestContext;
import de.lokaltreu.server.kernel.transactions.AuditDetails;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import java.util.List;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** Changes how many stamps earn what, and the rules of the card, at no customer's cost. */
public final class ChangeCampaign {
    /** The cards that stand alike. A shop has few such groups, however many cards it has. */
    private record CardGroup(CardProgress progress, int size) {
        Condition members() {
            return DSL.and(
                    CARDS.MERGED_INTO.isNull(),
                    CARDS.STAMPS.eq(progress.stamps()),
                    CARDS.STAMPS_REQUIRED.eq(progress.terms().stampsRequired()),
                    CARDS.REWARD_LABEL.eq(progress.terms().rewardLabel()),
                    CARDS.STEPS.isNotDistinctFrom(
                            StoredLists.json(progress.terms().steps())));
        }
    }

    private ChangeCampaign() {}

    public static Page<Campaign> list(RequestContext request) {
        return Page.whole(
                request.sql().selectFrom(CAMPAIGNS).orderBy(CAMPAIGNS.ID).fetch(ActiveCampaign::describe));
    }

    public static CampaignChange present(UnitOfWork work, UUID campaignId) {
        Campaign campaign = find(work, campaignId);
        return CampaignChange.to(campaign.terms(), campaign.rules());
    }

    public static CampaignImpact preview(UnitOfWork work, UUID campaignId, CampaignChange wanted) {
        Campaign before = find(work, campaignId);
        check(wanted, before);
        CampaignTerms terms = wanted.appliedTo(before.terms());
        LabelCorrection correction = LabelCorrection.of(before.terms(), wanted);
        int changed = 0;
        int keeping = 0;
        int rewards = 0;
        int renamed = 0;
        for (CardGroup group : groups(work, CARDS.STAMPS.gt(0))) {
            var corrected = new CardProgress(
                    group.progress().stamps(),
                    correction.applyTo(group.progress().terms()));
            CardProgress next = corrected.under(terms);
            renamed += corrected.equals(group.progress()) ? 0 : group.size();
            if (!next.equals(corrected)) {
                changed += group.size();
                rewards += group.size()
                        * (next.earned().size()
                                + next.stepsDue().size()
                                - corrected.stepsDue().size());
            } else if (!next.terms().equals(terms)) {
                keeping += group.size();
            }
        }
        return new CampaignImpact(changed, keeping, rewards, renamed, correction.countOpenRewards(work));
    }

    public static Campaign run(UnitOfWork work, UUID campaignId, CampaignChange wanted) {
        ActiveCampaign.holdForAllCards(work);
        Campaign before = find(work, campaignId);
        check(wanted, before);
        CampaignTerms terms = wanted.appliedTo(before.terms());
        CardRules rules = wanted.appliedTo(before.rules());
        Campaign after = work.sql()
                .update(CAMPAIGNS)
                .set(CAMPAIGNS.STAMPS_REQUIRED, terms.stampsRequired())
                .set(CAMPAIGNS.REWARD_LABEL, terms.rewardLabel())
                .set(CAMPAIGNS.STEPS, StoredLists.json(terms.steps()))
                .set(
                        CAMPAIGNS.BONUS_DAYS,
                        rules.bonusDays().stream().map(StoredEnums::text).toArray(String[]::new))
                .set(CAMPAIGNS.WELCOME_STAMP, rules.welcomeStamp())
                .set(CAMPAIGNS.EXPIRES_AFTER_MONTHS, rules.expiresAfterMonths())
                .set(CAMPAIGNS.TERMS_TEXT, rules.termsText())
                .where(CAMPAIGNS.ID.eq(campaignId), CAMPAIGNS.ACTIVE.isTrue())
                .returning()
                .fetchOptional(ActiveCampaign::describe)
                .orElseThrow(Refusal::notFound);
        LabelCorrection.of(before.terms(), wanted).store(work);
        groups(work, DSL.noCondition()).forEach(group -> applyTerms(work, group, terms));
        CardExpiry.followRules(work, before.rules(), ActiveCampaign.rules(work));
        log(work, before, after);
        work.afterCommit().announce(Topic.everyoneOf(work.tenantId()), CoreLiveEvent.TENANT_CHANGED, null);
        return after;
    }

    private static void check(CampaignChange wanted, Campaign before) {
        List<RewardStep> steps = wanted.appliedTo(before.terms()).steps();
        if (steps.size() > CampaignTerms.MAX_STEPS) {
            throw Refusal.invalid("steps", "must be at most " + CampaignTerms.MAX_STEPS)
                    .expecting(Expectation.AT_MOST, CampaignTerms.MAX_STEPS);
        }
        if (steps.stream().anyMatch(step -> step.stamps() < 1 || step.stamps() >= wanted.stampsRequired())) {
            throw Refusal.invalid("steps", "must each be on a stamp from 1 to below stampsRequired");
        }
        if (steps.stream().map(RewardStep::stamps).distinct().count() < steps.size()) {
            throw Refusal.invalid("steps", "must each be on a stamp of their own");
        }
        if (steps.stream().anyMatch(step -> step.rewardLabel().isEmpty())) {
            throw Refusal.invalid("steps", "must each have a rewardLabel").expecting(Expectation.REQUIRED);
        }
        int months = wanted.appliedTo(before.rules()).expiresAfterMonths();
        if (months != 0 && (months < CardRules.FEWEST_MONTHS || months > CardRules.MOST_MONTHS)) {
            throw Refusal.invalid(
                    "expiresAfterMonths",
                    "must be between " + CardRules.FEWEST_MONTHS + " and " + CardRules.MOST_MONTHS + ", or 0 for none");
        }
    }

    private static List<CardGroup> groups(UnitOfWork work, Condition which) {
        return work.sql()
                .select(CARDS.STAMPS, CARDS.STAMPS_REQUIRED, CARDS.REWARD_LABEL, CARDS.STEPS, DSL.count())
                .from(CARDS)
                .where(CARDS.MERGED_INTO.isNull(), which)
                .groupBy(CARDS.STAMPS, CARDS.STAMPS_REQUIRED, CARDS.REWARD_LABEL, CARDS.STEPS)
                .fetch(row -> new CardGroup(
                        new CardProgress(
                                row.value1(),
                                new CampaignTerms(row.value2(), row.value3(), StoredLists.steps(row.value4()))),
                        row.value5()));
    }

    private static void applyTerms(UnitOfWork work, CardGroup group, CampaignTerms terms) {
        CardProgress next = group.progress().under(terms);
        if (!next.earned().isEmpty() || !next.cutOff().isEmpty()) {
            StampCard.where(work, group.members()).forEach(card -> card.advanceTo(next));
        } else if (!next.equals(group.progress())) {
            work.sql()
                    .update(CARDS)
                    .set(CARDS.STAMPS_REQUIRED, next.terms().stampsRequired())
                    .set(CARDS.REWARD_LABEL, next.terms().rewardLabel())
                    .set(CARDS.STEPS, StoredLists.json(next.terms().steps()))
                    .where(group.members())
                    .execute();
        }
    }

    private static void log(UnitOfWork work, Campaign before, Campaign after) {
        new AuditDetails()
                .changed("stampsRequired", before.stampsRequired(), after.stampsRequired())
                .changed("rewardLabel", before.rewardLabel(), after.rewardLabel())
                .changed("steps", inWords(before.steps()), inWords(after.steps()))
                .changed("bonusDays", before.bonusDays(), after.bonusDays())
                .changed("welcomeStamp", before.welcomeStamp(), after.welcomeStamp())
                .changed("expiresAfterMonths", before.expiresAfterMonths(), after.expiresAfterMonths())
                .changed("termsText", before.termsText(), after.termsText())
                .addTo(work.audit(StampAuditAction.CAMPAIGN_CHANGED, after.id()));
    }

    private static List<String> inWords(List<RewardStep> steps) {
        return steps.stream()
                .map(step -> step.rewardLabel() + " (" + step.stamps() + ")")
                .toList();
    }

    private static Campaign find(UnitOfWork work, UUID campaignId) {
        return work.sql()
                .fetchOptional(CAMPAIGNS, CAMPAIGNS.ID.eq(campaignId))
                .map(ActiveCampaign::describe)
                .orElseThrow(Refusal::notFound);
    }
}
