package de.lokaltreu.api.community;

import de.lokaltreu.api.members.Person;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The signed-in member's place in the community.
 *
 * @param credits absent for an admin, who needs none
 * @param nextInviteAt present while the hourly limit holds the next one back
 * @param inviteDays how long a new invite lasts
 * @param invitedBy absent for a member who came by a campaign code
 * @param checklist present while the member is unverified
 * @param application the latest
 * @param warnings those that have not been lifted, the newest first
 * @param recommendationsAsked applications that wait for this member's word
 * @param waiting present for those who review or suspend
 */
public record Standing(
        Rank rank,
        List<Permission> may,
        @Nullable Integer credits,
        @Nullable Instant nextInviteAt,
        int inviteDays,
        InviteTally invites,
        Guests guests,
        @Nullable Person invitedBy,
        @Nullable Checklist checklist,
        @Nullable Application application,
        @Nullable Sanction suspension,
        List<Sanction> warnings,
        List<RecommendationAsked> recommendationsAsked,
        @Nullable Waiting waiting) {

    /**
     * What applying needs.
     *
     * @param missingInProfile of {@code city} and {@code about}
     * @param nextApplicationAt present while the last application is too recent
     */
    public record Checklist(
            boolean emailConfirmed,
            boolean oldEnough,
            Instant oldEnoughAt,
            List<String> missingInProfile,
            @Nullable Instant nextApplicationAt,
            boolean mayApply) {}

    public record RecommendationAsked(UUID applicationId, Person applicant, Instant at) {}

    public record Waiting(int applications, int appeals) {}
}
