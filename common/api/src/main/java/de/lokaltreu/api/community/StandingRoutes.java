package de.lokaltreu.api.community;

import static de.lokaltreu.api.wire.Caller.ADMIN;
import static de.lokaltreu.api.wire.Caller.MEMBER;
import static de.lokaltreu.api.wire.Caller.SUSPENDED_MEMBER;

import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.api.wire.Route;

/** Members with their ranks, credits and suspensions, and the invite tree. */
public final class StandingRoutes {
    public static final Route<None, Standing> ME = Route.get(
                    "/v1/community/me", "The member's rank, credits, checklist and application")
            .by(MEMBER, SUSPENDED_MEMBER)
            .answers(200, Standing.class);

    public static final Route<PageQuery, Page<CreditEntry>> OWN_CREDITS = Route.get(
                    "/v1/community/me/credits", "The member's own ledger, newest first")
            .by(MEMBER)
            .takes(PageQuery.class)
            .answersPageOf(CreditEntry.class);

    public static final Route<Statement, Sanction> APPEAL = Route.post(
                    "/v1/community/me/appeal", "Appeal against the suspension, once")
            .by(SUSPENDED_MEMBER)
            .takes(Statement.class)
            .answers(200, Sanction.class);

    public static final Route<MemberQuery, Page<CommunityMember>> MEMBERS = Route.get(
                    "/v1/community/members", "The member list")
            .by(MEMBER)
            .takes(MemberQuery.class)
            .answersPageOf(CommunityMember.class);

    public static final Route<None, MemberFile> MEMBER_FILE = Route.get(
                    "/v1/community/members/{id}", "One member, for moderators")
            .by(MEMBER)
            .answers(200, MemberFile.class);

    public static final Route<RankChange, MemberFile> CHANGE_RANK = Route.put(
                    "/v1/community/members/{id}/rank", "Change another member's rank")
            .by(ADMIN)
            .takes(RankChange.class)
            .answers(200, MemberFile.class);

    public static final Route<PageQuery, Page<CreditEntry>> CREDITS = Route.get(
                    "/v1/community/members/{id}/credits", "A member's ledger, newest first")
            .by(ADMIN)
            .takes(PageQuery.class)
            .answersPageOf(CreditEntry.class);

    public static final Route<CreditAdjustment, MemberFile> ADJUST_CREDITS = Route.post(
                    "/v1/community/members/{id}/credits", "Give or take credits")
            .by(ADMIN)
            .takes(CreditAdjustment.class)
            .answers(200, MemberFile.class);

    public static final Route<NewSuspension, MemberFile> SUSPEND = Route.post(
                    "/v1/community/members/{id}/suspend",
                    "Suspend a member of a lower rank, and end their open invites")
            .by(MEMBER)
            .takes(NewSuspension.class)
            .answers(200, MemberFile.class);

    public static final Route<Lifting, MemberFile> LIFT = Route.post(
                    "/v1/community/members/{id}/lift", "Lift a suspension")
            .by(MEMBER)
            .takes(Lifting.class)
            .answers(200, MemberFile.class);

    public static final Route<Statement, MemberFile> REJECT_APPEAL = Route.post(
                    "/v1/community/members/{id}/reject-appeal", "Reject the appeal against a suspension")
            .by(MEMBER)
            .takes(Statement.class)
            .answers(200, MemberFile.class);

    public static final Route<Statement, MemberFile> WARN = Route.post(
                    "/v1/community/members/{id}/warn", "Warn a member of a lower rank")
            .by(MEMBER)
            .takes(Statement.class)
            .answers(200, MemberFile.class);

    public static final Route<Statement, Sanction> APPEAL_WARNING = Route.post(
                    "/v1/community/warnings/{id}/appeal", "Appeal against one's own warning, once")
            .by(MEMBER)
            .takes(Statement.class)
            .answers(200, Sanction.class);

    public static final Route<Lifting, MemberFile> LIFT_WARNING = Route.post(
                    "/v1/community/warnings/{id}/lift", "Lift a warning")
            .by(MEMBER)
            .takes(Lifting.class)
            .answers(200, MemberFile.class);

    public static final Route<Statement, MemberFile> REJECT_WARNING_APPEAL = Route.post(
                    "/v1/community/warnings/{id}/reject-appeal", "Reject the appeal against a warning")
            .by(MEMBER)
            .takes(Statement.class)
            .answers(200, MemberFile.class);

    public static final Route<Statement, MemberFile> ADD_NOTE = Route.post(
                    "/v1/community/members/{id}/notes", "Add a note to another member's file, for moderators")
            .by(MEMBER)
            .takes(Statement.class)
            .answers(200, MemberFile.class);

    public static final Route<PageQuery, Page<Sanction>> APPEALS = Route.get(
                    "/v1/community/appeals", "Appeals that wait for a decision")
            .by(MEMBER)
            .takes(PageQuery.class)
            .answersPageOf(Sanction.class);

    public static final Route<TreeQuery, Page<TreeNode>> TREE = Route.get(
                    "/v1/community/tree", "One level of the invite tree, oldest first")
            .by(MEMBER)
            .takes(TreeQuery.class)
            .answersPageOf(TreeNode.class);

    public static final Route<None, Branch> BRANCH = Route.get(
                    "/v1/community/members/{id}/branch", "The size of a member's branch")
            .by(MEMBER)
            .answers(200, Branch.class);

    public static final Route<None, Branch> CLOSE_BRANCH = Route.post(
                    "/v1/community/members/{id}/close-branch",
                    "End the open invites of a member and all below, without a refund; answers how many")
            .by(ADMIN)
            .answers(200, Branch.class);

    public static final Route<PageQuery, Page<Season>> SEASONS = Route.get(
                    "/v1/community/seasons", "The seasons' bonuses, newest first")
            .by(ADMIN)
            .takes(PageQuery.class)
            .answersPageOf(Season.class);

    public static final Route<NewSeason, Season> START_SEASON = Route.post(
                    "/v1/community/seasons", "Grant bonus credits to a rank for a season")
            .by(ADMIN)
            .takes(NewSeason.class)
            .answers(201, Season.class);

    private StandingRoutes() {}
}
