package de.lokaltreu.api.community;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The community in figures. Those of each campaign code are in its list.
 *
 * @param verified members of any rank above unverified, but for admins
 * @param activeVerified those of them who came back a day or more after their verification, and within the last 30 days
 * @param queue pending applications by their age
 * @param months the last twelve, oldest first
 */
public record CommunityStatistics(
        int members,
        int suspended,
        int verified,
        int activeVerified,
        InviteTally invites,
        ApplicationTally applications,
        ReviewQueue queue,
        List<CommunityMonth> months) {

    public record ApplicationTally(int pending, int needsInfo, int approved, int rejected) {}

    public record ReviewQueue(
            int underOneDay,
            int underThreeDays,
            int underOneWeek,
            int older,
            @Nullable Instant oldestAt) {}

    /**
     * Invites and applications count in the month in which they were made.
     *
     * @param members of today's, those who had joined by its end
     */
    public record CommunityMonth(
            LocalDate firstDay,
            int joined,
            int members,
            int invitesMade,
            int invitesUsed,
            int applications,
            int approved) {}
}
