package de.lokaltreu.server.stamps.card;

import static de.lokaltreu.server.schema.Tables.CAMPAIGNS;

import de.lokaltreu.api.stamps.CampaignTerms;
import de.lokaltreu.server.platform.db.Prepared;
import de.lokaltreu.server.platform.secrets.Ids;
import de.lokaltreu.server.platform.work.Work;
import de.lokaltreu.server.schema.tables.records.CampaignsRecord;
import org.jooq.impl.DSL;

/**
 * The terms on which a shop's new cards start, and the lock that keeps them still.
 *
 * <p>Work on one card shares the lock. Work that spans cards, such as a merge or a change of terms, has it alone, and so
 * never meets a half-done claim and never deadlocks with one.
 */
public final class ActiveCampaign {
    private static final CampaignTerms FIRST_TERMS = new CampaignTerms(10, "Eine Prämie");

    private static final Prepared<CampaignsRecord> ACTIVE =
            Prepared.reading(CAMPAIGNS, DSL.selectFrom(CAMPAIGNS).where(CAMPAIGNS.ACTIVE));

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

    public static CampaignTerms holdForAllCards(Work work) {
        work.lockTenant();
        return terms(work);
    }

    /** They may change at once, unless the caller shares the lock. */
    public static CampaignTerms terms(Work work) {
        CampaignsRecord active = work.askForOne(ACTIVE).get().orElseThrow();
        return new CampaignTerms(active.getStampsRequired(), active.getRewardLabel());
    }
}
