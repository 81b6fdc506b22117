package de.lokaltreu.api.community;

import de.lokaltreu.api.members.Person;
import de.lokaltreu.api.members.Profile;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** {@code moderation} is for those who review, manage invites or suspend. */
public record CommunityMember(
        UUID id,
        Profile profile,
        Rank rank,
        Instant joinedAt,
        @Nullable Moderation moderation) {

    /**
     * What moderators see of a member.
     *
     * @param credits absent for an admin
     * @param invitedBy whoever made the code
     * @param joinedWith the code
     */
    public record Moderation(
            String email,
            boolean emailConfirmed,
            boolean emailFlagged,
            boolean suspended,
            @Nullable Integer credits,
            @Nullable Person invitedBy,
            @Nullable String joinedWith,
            boolean byCampaign) {}
}
