package de.lokaltreu.api.community;

import com.fasterxml.jackson.annotation.JsonProperty;

/** What a member may do from some rank on, which an admin can change. All else in moderating is for admins. */
public enum Permission {
    @JsonProperty("invite")
    INVITE(Rank.VERIFIED),
    @JsonProperty("recommend")
    RECOMMEND(Rank.VERIFIED),
    @JsonProperty("see_members")
    SEE_MEMBERS(Rank.VERIFIED),
    @JsonProperty("give_vip_invite")
    GIVE_VIP_INVITE(Rank.TRUSTED),
    @JsonProperty("create_events")
    CREATE_EVENTS(Rank.ORGANIZER),
    /** Also confirming an address where there is no mail. */
    @JsonProperty("review_applications")
    REVIEW_APPLICATIONS(Rank.MODERATOR),
    /** Also seeing the tree. */
    @JsonProperty("manage_invites")
    MANAGE_INVITES(Rank.MODERATOR),
    @JsonProperty("choose_validity")
    CHOOSE_VALIDITY(Rank.MODERATOR),
    /** Also deciding appeals. */
    @JsonProperty("suspend_members")
    SUSPEND_MEMBERS(Rank.MODERATOR);

    private final Rank usualRank;

    Permission(Rank usualRank) {
        this.usualRank = usualRank;
    }

    public Rank usualRank() {
        return usualRank;
    }
}
