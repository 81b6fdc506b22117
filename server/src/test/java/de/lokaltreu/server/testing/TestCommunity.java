package de.lokaltreu.server.testing;

import de.lokaltreu.api.accounts.Session;
import de.lokaltreu.api.community.Application;
import de.lokaltreu.api.community.CampaignCode;
import de.lokaltreu.api.community.InviteRoutes;
import de.lokaltreu.api.community.JoinRoutes;
import de.lokaltreu.api.community.Joining;
import de.lokaltreu.api.community.NewApplication;
import de.lokaltreu.api.community.NewCampaignCode;
import de.lokaltreu.api.community.NewSuspension;
import de.lokaltreu.api.community.OversightRoutes;
import de.lokaltreu.api.community.Rank;
import de.lokaltreu.api.community.RankChange;
import de.lokaltreu.api.community.Rule;
import de.lokaltreu.api.community.SettingsChange;
import de.lokaltreu.api.community.StandingRoutes;
import de.lokaltreu.api.community.VerificationRoutes;
import de.lokaltreu.api.members.Joined;
import de.lokaltreu.api.members.MemberRoutes;
import de.lokaltreu.api.members.Profile;
import de.lokaltreu.api.tenants.AreaName;
import java.util.List;
import java.util.UUID;

/** A tenant with the community area, and short ways to members of each kind. */
public record TestCommunity(TestServer server, TestShop owner) {
    /** With that area alone. */
    public static TestCommunity on(TestServer server) {
        return on(server, "Nachtschwärmer Leipzig");
    }

    public static TestCommunity on(TestServer server, String name) {
        return new TestCommunity(server, server.shop(name).withAreas(AreaName.COMMUNITY));
    }

    public UUID id() {
        return owner.id();
    }

    public static String newEmail() {
        return "gast-" + UUID.randomUUID() + "@szene.example";
    }

    public Request joining(String code, String email, String name) {
        return Request.to(JoinRoutes.JOIN, new Joining(id(), code, email, TestMember.PASSWORD, name));
    }

    public Reply tryJoin(String code) {
        return server.site().send(joining(code, newEmail(), "Gast"));
    }

    public TestMember join(String code, String name) {
        return join(code, newEmail(), name);
    }

    public TestMember join(String code, String email, String name) {
        Joined joined = server.site().send(joining(code, email, name)).answerOf(JoinRoutes.JOIN);
        return new TestMember(
                server.site(),
                email,
                new Session(joined.accountId(), id(), joined.accessToken(), joined.refreshToken(), joined.expiresIn()));
    }

    /** Invited by the owner. */
    public TestMember newcomer(String name) {
        return join(owner.invite().code(), name);
    }

    public TestMember member(String name, Rank rank) {
        TestMember member = newcomer(name);
        setRank(member, rank);
        return member;
    }

    public void setRank(TestMember member, Rank rank) {
        owner.callOn(member.accountId(), StandingRoutes.CHANGE_RANK, new RankChange(rank));
    }

    public void suspend(TestMember member, String reason) {
        owner.callOn(member.accountId(), StandingRoutes.SUSPEND, new NewSuspension(reason, null));
    }

    public TestCommunity with(Rule rule, int value) {
        owner.call(
                OversightRoutes.CHANGE_SETTINGS,
                new SettingsChange(List.of(new SettingsChange.RuleValue(rule, value)), null));
        return this;
    }

    /** {@code code} is null for a random one. */
    public CampaignCode campaign(String code, int maxUses) {
        return owner.call(InviteRoutes.CREATE_CAMPAIGN, new NewCampaignCode(maxUses, 30, null, code, null, null));
    }

    /** Does all that the checklist asks for but the waiting. The server must have no mail. */
    public void prepare(TestMember member) {
        String name = member.call(MemberRoutes.ME).profile().displayName();
        member.call(MemberRoutes.CHANGE_PROFILE, new Profile(name, "Leipzig", "Ich lege seit zehn Jahren auf."));
        owner.callOn(member.accountId(), VerificationRoutes.CONFIRM_EMAIL);
    }

    /** A pending application. From now on this community lets its members apply at once. */
    public Application applicationOf(TestMember member) {
        with(Rule.DAYS_BEFORE_APPLYING, 0).prepare(member);
        return member.call(VerificationRoutes.APPLY, new NewApplication("Ich möchte Freunde mitbringen.", null));
    }
}
