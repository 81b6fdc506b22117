package de.lokaltreu.server.areas.community.overview;

import de.lokaltreu.server.areas.community.invites.CampaignCodes;
import de.lokaltreu.server.areas.community.joining.Blocklist;
import de.lokaltreu.server.areas.community.ranks.Ranks;
import de.lokaltreu.server.areas.community.sanctions.Sanctions;
import de.lokaltreu.server.areas.community.standing.Seasons;
import de.lokaltreu.server.areas.community.verification.Apply;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.StandingsRecord;
import java.util.UUID;

/** What restrains a member beyond leaving the community. The rules that it concerns ask for it themselves. */
final class MemberRestraints {
    private MemberRestraints() {}

    /** For a member who is going. */
    static void keep(UnitOfWork work, StandingsRecord standing) {
        UUID id = standing.getMemberId();
        Sanctions.keep(work, id);
        Apply.keepWaitingTime(work, id);
        CampaignCodes.keepUse(work, standing);
        Ranks.keepCredited(work, standing);
        Seasons.keepBonuses(work, id);
        Blocklist.keepFlag(work, id);
    }
}
