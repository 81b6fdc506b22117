package de.lokaltreu.api.community;

import static de.lokaltreu.api.wire.Caller.ADMIN;
import static de.lokaltreu.api.wire.Caller.MEMBER;

import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.wire.MergePatch;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.api.wire.Route;

/** Personal invites and campaign codes. */
public final class InviteRoutes {
    public static final Route<NewInvite, Invite> CREATE = Route.post(
                    "/v1/community/invites", "Make an invite for a credit")
            .by(MEMBER)
            .takes(NewInvite.class)
            .answers(201, Invite.class);

    public static final Route<InviteQuery, Page<Invite>> OWN = Route.get(
                    "/v1/community/me/invites", "The member's own invites, newest first")
            .by(MEMBER)
            .takes(InviteQuery.class)
            .answersPageOf(Invite.class);

    public static final Route<InviteQuery, Page<Invite>> ALL = Route.get(
                    "/v1/community/invites", "Everyone's invites, for those who manage them")
            .by(MEMBER)
            .takes(InviteQuery.class)
            .answersPageOf(Invite.class);

    public static final Route<None, None> DELETE = Route.delete(
                    "/v1/community/invites/{id}",
                    "Delete an open invite and refund its credit, as its maker or one who manages invites")
            .by(MEMBER)
            .answersNothing();

    public static final Route<Validity, Invite> CHANGE_VALIDITY = Route.put(
                    "/v1/community/invites/{id}/validity", "Let an open invite last longer or shorter")
            .by(MEMBER)
            .takes(Validity.class)
            .answers(200, Invite.class);

    public static final Route<NewCampaignCode, CampaignCode> CREATE_CAMPAIGN = Route.post(
                    "/v1/community/campaign-codes", "Make a campaign code")
            .by(ADMIN)
            .takes(NewCampaignCode.class)
            .answers(201, CampaignCode.class);

    public static final Route<PageQuery, Page<CampaignCode>> CAMPAIGNS = Route.get(
                    "/v1/community/campaign-codes", "The campaign codes with their uses, newest first")
            .by(ADMIN)
            .takes(PageQuery.class)
            .answersPageOf(CampaignCode.class);

    public static final Route<CampaignLimits, CampaignCode> CHANGE_CAMPAIGN = Route.put(
                    "/v1/community/campaign-codes/{id}", "Change a campaign code's end and its number of uses")
            .by(ADMIN)
            .takes(CampaignLimits.class)
            .answers(200, CampaignCode.class);

    public static final Route<MergePatch<CampaignLimits>, CampaignCode> PATCH_CAMPAIGN =
            Route.patchFor(CHANGE_CAMPAIGN);

    public static final Route<None, CampaignCode> DEACTIVATE_CAMPAIGN = Route.post(
                    "/v1/community/campaign-codes/{id}/deactivate", "End a campaign code")
            .by(ADMIN)
            .answers(200, CampaignCode.class);

    private InviteRoutes() {}
}
