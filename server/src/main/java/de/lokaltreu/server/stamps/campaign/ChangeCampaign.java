package de.lokaltreu.server.stamps.campaign;

import static de.lokaltreu.server.schema.Tables.CAMPAIGNS;
import static de.lokaltreu.server.schema.Tables.CARDS;

import de.lokaltreu.api.audit.AuditAction;
import de.lokaltreu.api.live.LiveEvent;
import de.lokaltreu.api.stamps.Campaign;
import de.lokaltreu.api.stamps.CampaignImpact;
import de.lokaltreu.api.stamps.CampaignTerms;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.platform.live.Topic;
import de.lokaltreu.server.platform.routing.Call;
import de.lokaltreu.server.platform.work.Refusal;
import de.lokaltreu.server.platform.work.Work;
import de.lokaltreu.server.schema.tables.records.CampaignsRecord;
import de.lokaltreu.server.stamps.card.ActiveCampaign;
import de.lokaltreu.server.stamps.card.StampCard;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** Changes how many stamps earn what, at no customer's cost. */
public final class ChangeCampaign {
    private static final Condition STARTED = CARDS.STAMPS.gt(0).and(CARDS.MERGED_INTO.isNull());

    private ChangeCampaign() {}

    public static Page<Campaign> list(Call call) {
        return Page.whole(call.sql().selectFrom(CAMPAIGNS).orderBy(CAMPAIGNS.ID).fetch(ChangeCampaign::describe));
    }

    public static CampaignImpact preview(Call call, CampaignTerms wanted) {
        if (!call.sql().fetchExists(CAMPAIGNS, CAMPAIGNS.ID.eq(call.id()))) {
            throw Refusal.notFound();
        }
        int target = wanted.stampsRequired();
        Condition falls = CARDS.STAMPS_REQUIRED.gt(target);
        Condition differs = CARDS.STAMPS_REQUIRED
                .lt(target)
                .or(CARDS.REWARD_LABEL.ne(wanted.rewardLabel().strip()));
        return call.sql()
                .select(
                        DSL.count().filterWhere(falls),
                        DSL.count().filterWhere(DSL.not(falls), differs),
                        DSL.coalesce(DSL.sum(CARDS.STAMPS.div(target)), 0).cast(Integer.class))
                .from(CARDS)
                .where(STARTED)
                .fetchSingle(row -> new CampaignImpact(row.value1(), row.value2(), row.value3()));
    }

    public static Campaign run(Work work, UUID campaignId, CampaignTerms wanted) {
        var terms =
                new CampaignTerms(wanted.stampsRequired(), wanted.rewardLabel().strip());
        ActiveCampaign.holdForAllCards(work);
        CampaignsRecord campaign = work.sql()
                .update(CAMPAIGNS)
                .set(CAMPAIGNS.STAMPS_REQUIRED, terms.stampsRequired())
                .set(CAMPAIGNS.REWARD_LABEL, terms.rewardLabel())
                .where(CAMPAIGNS.ID.eq(campaignId), CAMPAIGNS.ACTIVE.isTrue())
                .returning()
                .fetchOptional()
                .orElseThrow(Refusal::notFound);
        for (StampCard full : StampCard.where(work, CARDS.STAMPS.ge(terms.stampsRequired()))) {
            full.advanceTo(full.progress().under(terms));
        }
        // The same rule in one statement, for the many cards that earn nothing by it.
        work.sql()
                .update(CARDS)
                .set(CARDS.STAMPS_REQUIRED, terms.stampsRequired())
                .set(CARDS.REWARD_LABEL, terms.rewardLabel())
                .where(
                        CARDS.MERGED_INTO.isNull(),
                        CARDS.STAMPS.le(0).or(CARDS.STAMPS_REQUIRED.gt(terms.stampsRequired())))
                .execute();
        work.audit(AuditAction.CAMPAIGN_CHANGED, campaignId);
        work.announce(Topic.everyoneOf(work.tenantId()), LiveEvent.TENANT_CHANGED, null);
        return describe(campaign);
    }

    private static Campaign describe(CampaignsRecord row) {
        return new Campaign(
                row.getId(), row.getTenantId(), row.getStampsRequired(), row.getRewardLabel(), row.getActive());
    }
}
