package de.lokaltreu.server.stamps.card;

import static de.lokaltreu.server.schema.Tables.CAMPAIGNS;

import de.lokaltreu.api.stamps.CampaignTerms;
import de.lokaltreu.server.platform.secrets.Ids;
import de.lokaltreu.server.platform.work.Work;

/**
 * The terms on which a shop's new cards start, and the lock that keeps them still.
 *
 * <p>Work on one card shares the lock. Work that spans cards, such as a merge or a change of terms, has it alone, and so
 * never meets a half-done claim and never deadlocks with one.
 */
public final class ActiveCampaign {
    private static final CampaignTerms FIRST_TERMS = new CampaignTerms(10, "Eine Prämie");

    private ActiveCampaign() {}

    public static void createFirst(Work work) {
        work.sql()
                .insertInto(CAMPAIGNS)
                .set(CAMPAIGNS.ID, Ids.next())
                .set(CAMPAIGNS.STAMPS_REQUIRED, FIRST_TERMS.stampsRequired())
                .set(CAMPAIGNS.REWARD_LABEL, FIRST_TERMS.rewardLabel())
                .set(CAMPAIGNS.ACTIVE, true)
                .onConflictDoNothing()
                .execute();
    }

    public static CampaignTerms holdForOneCard(Work work) {
        work.lockTenantShared();
        return terms(work);
    }

    public static CampaignTerms holdForAllCards(Work work) {
        work.lockTenant();
        return terms(work);
    }

    /** For showing alone, as they may change at once. */
    public static CampaignTerms terms(Work work) {
        return work.sql()
                .select(CAMPAIGNS.STAMPS_REQUIRED, CAMPAIGNS.REWARD_LABEL)
                .from(CAMPAIGNS)
                .where(CAMPAIGNS.ACTIVE)
                .fetchSingle(row -> new CampaignTerms(row.value1(), row.value2()));
    }
}
