package de.lokaltreu.server.areas.stamps.card;

import static de.lokaltreu.server.schema.Tables.CAMPAIGNS;

import de.lokaltreu.api.stamps.Campaign;
import de.lokaltreu.api.stamps.CampaignTerms;
import de.lokaltreu.api.stamps.CardDesign;
import de.lokaltreu.api.stamps.Weekday;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.db.StoredEnums;
import de.lokaltreu.server.kernel.db.batch.BatchedStatement;
import de.lokaltreu.server.kernel.db.batch.Deferred;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.CampaignsRecord;
import java.util.Arrays;
import org.jooq.impl.DSL;

/**
 * The terms on which a shop's new cards start, and the lock that keeps them still.
 *
 * <p>Work on one card shares the lock. Work that spans cards, such as a merge or a change of terms, has it alone, and so
 * never meets a half-done claim and never deadlocks with one.
 */
public final class ActiveCampaign {
    private static final CampaignTerms FIRST_TERMS = new CampaignTerms(10, "Eine Prämie");

    private static final BatchedStatement<CampaignsRecord> ACTIVE =
            BatchedStatement.returning(CAMPAIGNS, DSL.selectFrom(CAMPAIGNS).where(CAMPAIGNS.ACTIVE));

    private ActiveCampaign() {}

    public static void createFirst(UnitOfWork work) {
        work.sql()
                .insertInto(CAMPAIGNS)
                .set(CAMPAIGNS.ID, Ids.next())
                .set(CAMPAIGNS.STAMPS_REQUIRED, FIRST_TERMS.stampsRequired())
                .set(CAMPAIGNS.REWARD_LABEL, FIRST_TERMS.rewardLabel())
                .set(CAMPAIGNS.ACTIVE, true)
                .onConflictDoNothing()
                .execute();
    }

    public static CampaignTerms holdForAllCards(UnitOfWork work) {
        work.locks().tenant();
        return terms(work);
    }

    /** They may change at once, unless the caller shares the lock. */
    public static Campaign of(UnitOfWork work) {
        return read(work).get();
    }

    public static CampaignTerms terms(UnitOfWork work) {
        return of(work).terms();
    }

    public static StampRules rules(UnitOfWork work) {
        Deferred<Campaign> campaign = read(work);
        CardDesign design = CardDesigns.read(work, campaign).get();
        return new StampRules(
                campaign.get().terms(), design.rules(), design.details().shopBreak());
    }

    static Deferred<Campaign> read(UnitOfWork work) {
        return work.queue(ACTIVE).fetchOptional().map(active -> describe(active.orElseThrow()));
    }

    public static Campaign describe(CampaignsRecord row) {
        return new Campaign(
                row.getId(),
                row.getTenantId(),
                row.getStampsRequired(),
                row.getRewardLabel(),
                row.getActive(),
                StoredLists.steps(row.getSteps()),
                Arrays.stream(row.getBonusDays())
                        .map(day -> StoredEnums.value(Weekday.class, day))
                        .toList(),
                row.getWelcomeStamp(),
                row.getExpiresAfterMonths(),
                row.getTermsText());
    }
}
