package de.lokaltreu.server.areas.community;

import de.lokaltreu.api.audit.ActorType;
import de.lokaltreu.api.community.InviteRoutes;
import de.lokaltreu.api.community.JoinRoutes;
import de.lokaltreu.api.community.MemberFile;
import de.lokaltreu.api.community.OversightRoutes;
import de.lokaltreu.api.community.Permission;
import de.lokaltreu.api.community.Rank;
import de.lokaltreu.api.community.StandingRoutes;
import de.lokaltreu.api.community.VerificationRoutes;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.server.areas.community.invites.CampaignCodes;
import de.lokaltreu.server.areas.community.invites.InviteExpiry;
import de.lokaltreu.server.areas.community.invites.InviteList;
import de.lokaltreu.server.areas.community.invites.PersonalInvites;
import de.lokaltreu.server.areas.community.joining.Anomalies;
import de.lokaltreu.server.areas.community.joining.AttemptLog;
import de.lokaltreu.server.areas.community.joining.Blocklist;
import de.lokaltreu.server.areas.community.joining.CheckInviteCode;
import de.lokaltreu.server.areas.community.joining.JoinCommunity;
import de.lokaltreu.server.areas.community.overview.CommunityInAuditLog;
import de.lokaltreu.server.areas.community.overview.MemberPrivacy;
import de.lokaltreu.server.areas.community.overview.ModerationEndpoints;
import de.lokaltreu.server.areas.community.overview.ShowMember;
import de.lokaltreu.server.areas.community.overview.Statistics;
import de.lokaltreu.server.areas.community.ranks.Ranks;
import de.lokaltreu.server.areas.community.restore.CommunityRestoreRules;
import de.lokaltreu.server.areas.community.rules.Moderators;
import de.lokaltreu.server.areas.community.sample.SampleScene;
import de.lokaltreu.server.areas.community.sanctions.Sanctions;
import de.lokaltreu.server.areas.community.settings.ChangeRules;
import de.lokaltreu.server.areas.community.standing.CreditLedger;
import de.lokaltreu.server.areas.community.standing.MemberList;
import de.lokaltreu.server.areas.community.standing.MemberStanding;
import de.lokaltreu.server.areas.community.standing.Seasons;
import de.lokaltreu.server.areas.community.tree.InviteTree;
import de.lokaltreu.server.areas.community.verification.Applications;
import de.lokaltreu.server.areas.community.verification.Apply;
import de.lokaltreu.server.areas.community.verification.ReviewApplication;
import de.lokaltreu.server.kernel.jobs.Job;
import de.lokaltreu.server.kernel.limits.CoreRateLimit;
import de.lokaltreu.server.kernel.network.PublicAddress;
import de.lokaltreu.server.kernel.routing.Endpoints;
import de.lokaltreu.server.kernel.routing.RequestContext;
import de.lokaltreu.server.kernel.transactions.Transactions;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.accounts.LiveTopics;
import de.lokaltreu.server.platform.accounts.SignUp;
import de.lokaltreu.server.platform.area.Area;
import de.lokaltreu.server.platform.area.Extensions;
import de.lokaltreu.server.platform.audit.AuditDetailSource;
import de.lokaltreu.server.platform.events.OrganiserRule;
import de.lokaltreu.server.platform.legal.LegalTemplate;
import de.lokaltreu.server.platform.members.AdmitMember;
import de.lokaltreu.server.platform.members.ConfirmEmail;
import de.lokaltreu.server.platform.members.MemberEraser;
import de.lokaltreu.server.platform.members.OnlyWayIn;
import de.lokaltreu.server.platform.members.RoleListener;
import de.lokaltreu.server.platform.onboarding.AreaInitializer;
import de.lokaltreu.server.platform.onboarding.DemoTenant;
import de.lokaltreu.server.platform.privacy.MemberExporter;
import de.lokaltreu.server.platform.restore.RestoreRules;
import de.lokaltreu.server.platform.retention.ExpiredDataCleaner;
import de.lokaltreu.server.platform.services.PlatformServices;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Membership by invitation. */
public final class CommunityArea implements Area {
    private final Transactions transactions;
    private final PublicAddress address;
    private final SignUp signUp;
    private final AdmitMember admitMember;
    private final ConfirmEmail confirmEmail;

    public CommunityArea(PlatformServices platform) {
        transactions = platform.transactions();
        address = platform.address();
        signUp = platform.signUp();
        admitMember = platform.admitMember();
        confirmEmail = platform.confirmEmail();
    }

    @Override
    public AreaName name() {
        return AreaName.COMMUNITY;
    }

    @Override
    public void addRoutes(Endpoints endpoints) {
        addJoining(endpoints);
        addInvites(endpoints);
        addVerification(endpoints);
        addStandings(endpoints);
        ModerationEndpoints.addTo(endpoints);
        addOversight(endpoints);
    }

    private void addJoining(Endpoints endpoints) {
        var checkInviteCode = new CheckInviteCode(transactions);
        endpoints
                .add(JoinRoutes.ENTRANCE, CheckInviteCode::entrance)
                .tenantFrom((request, none) -> Optional.of(request.id()), CoreError.NOT_FOUND);
        endpoints.add(JoinRoutes.CHECK, checkInviteCode::check).limitGuesses(CoreRateLimit.JOIN_CODES);
        endpoints
                .add(JoinRoutes.JOIN, new JoinCommunity(checkInviteCode, signUp, admitMember)::run)
                .hashingPassword()
                .limitGuesses(CoreRateLimit.JOIN_CODES)
                .honouringKey();
    }

    private void addInvites(Endpoints endpoints) {
        endpoints.add(
                InviteRoutes.CREATE,
                (request, wanted) ->
                        InviteList.one(request.work(), PersonalInvites.make(request.work(), wanted), address.url()));
        endpoints.add(InviteRoutes.OWN, (request, query) -> InviteList.own(request.work(), query, address.url()));
        endpoints.add(InviteRoutes.ALL, (request, query) -> InviteList.everyones(request.work(), query, address.url()));
        endpoints.add(InviteRoutes.DELETE, request -> PersonalInvites.delete(request.work(), request.id()));
        endpoints.add(
                InviteRoutes.CHANGE_VALIDITY,
                (request, days) -> InviteList.one(
                        request.work(),
                        PersonalInvites.changeValidity(request.work(), request.id(), days),
                        address.url()));
        endpoints.add(
                InviteRoutes.CREATE_CAMPAIGN,
                (request, wanted) -> CampaignCodes.make(request.work(), wanted, address.url()));
        endpoints.add(
                InviteRoutes.CAMPAIGNS, (request, query) -> CampaignCodes.page(request.work(), query, address.url()));
        endpoints.addWithPatch(
                InviteRoutes.CHANGE_CAMPAIGN,
                request -> CampaignCodes.limits(request.work(), request.id()),
                (request, wanted) -> CampaignCodes.change(request.work(), request.id(), wanted, address.url()));
        endpoints.add(
                InviteRoutes.DEACTIVATE_CAMPAIGN,
                request -> CampaignCodes.deactivate(request.work(), request.id(), address.url()));
    }

    private void addVerification(Endpoints endpoints) {
        endpoints
                .add(VerificationRoutes.APPLY, (request, wanted) -> Apply.run(request.work(), wanted))
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS);
        endpoints.add(
                VerificationRoutes.ANSWER, (request, answer) -> Apply.answer(request.work(), request.id(), answer));
        endpoints.add(
                VerificationRoutes.RECOMMEND,
                (request, consent) -> Apply.recommend(request.work(), request.id(), consent));
        endpoints.add(VerificationRoutes.QUEUE, (request, query) -> Applications.queue(request.work(), query));
        endpoints.add(
                VerificationRoutes.REVIEW,
                (request, review) -> ReviewApplication.run(request.work(), request.id(), review));
        endpoints.add(
                VerificationRoutes.REVIEW_MANY, (request, review) -> ReviewApplication.many(request.work(), review));
        endpoints.add(
                VerificationRoutes.CONFIRM_EMAIL,
                request -> ReviewApplication.confirmEmail(request.work(), request.id(), confirmEmail));
    }

    private static void addStandings(Endpoints endpoints) {
        endpoints.add(StandingRoutes.ME, request -> ShowMember.own(request.work()));
        endpoints.add(
                StandingRoutes.OWN_CREDITS,
                (request, query) ->
                        CreditLedger.page(request.work(), request.work().actorId(), query));
        endpoints.add(StandingRoutes.MEMBERS, (request, query) -> MemberList.page(request.work(), query));
        endpoints.add(StandingRoutes.MEMBER_FILE, CommunityArea::file);
        endpoints.add(StandingRoutes.CHANGE_RANK, (request, change) -> {
            Ranks.change(request.work(), request.id(), change.rank());
            if (change.rank() != Rank.UNVERIFIED) {
                ReviewApplication.approveAnyOpen(request.work(), request.id());
            }
            return file(request);
        });
        endpoints.add(
                StandingRoutes.CREDITS, (request, query) -> CreditLedger.page(request.work(), request.id(), query));
        endpoints.add(StandingRoutes.ADJUST_CREDITS, (request, adjustment) -> {
            CreditLedger.adjust(request.work(), request.id(), adjustment);
            return file(request);
        });
        endpoints.add(StandingRoutes.TREE, (request, query) -> InviteTree.level(request.work(), query));
        endpoints.add(StandingRoutes.BRANCH, request -> InviteTree.branch(request.work(), request.id()));
        endpoints.add(StandingRoutes.CLOSE_BRANCH, request -> InviteTree.closeBranch(request.work(), request.id()));
        endpoints.add(StandingRoutes.SEASONS, (request, query) -> Seasons.page(request.work(), query));
        endpoints.add(StandingRoutes.START_SEASON, (request, wanted) -> Seasons.start(request.work(), wanted));
    }

    private static MemberFile file(RequestContext request) {
        return ShowMember.file(request.work(), request.id());
    }

    private static void addOversight(Endpoints endpoints) {
        endpoints.add(OversightRoutes.SETTINGS, request -> ChangeRules.read(request.work()));
        endpoints.add(OversightRoutes.CHANGE_SETTINGS, (request, wanted) -> ChangeRules.run(request.work(), wanted));
        endpoints.add(OversightRoutes.SETTINGS_HISTORY, (request, query) -> ChangeRules.history(request.work(), query));
        endpoints.add(OversightRoutes.ATTEMPTS, (request, query) -> AttemptLog.page(request.work(), query));
        endpoints
                .add(OversightRoutes.SUSPECTS, request -> AttemptLog.suspects(request.work()))
                .asReport();
        endpoints.add(OversightRoutes.BLOCK, (request, wanted) -> {
            Blocklist.block(request.work(), wanted);
            return AttemptLog.suspects(request.work());
        });
        endpoints.add(OversightRoutes.UNBLOCK, request -> Blocklist.unblock(request.work(), request.id()));
        endpoints.add(OversightRoutes.FLAG, (request, wanted) -> {
            Blocklist.flag(request.work(), wanted);
            return AttemptLog.suspects(request.work());
        });
        endpoints.add(OversightRoutes.UNFLAG, request -> Blocklist.unflag(request.work(), request.id()));
        endpoints
                .add(OversightRoutes.STATISTICS, request -> Statistics.of(request.work()))
                .asReport();
    }

    @Override
    public void addExtensions(Extensions extensions) {
        extensions.add(AreaInitializer.class, Ranks::placeAll);
        extensions.add(Job.class, job("invite-warnings", Duration.ofHours(1), InviteExpiry::warnMakers));
        extensions.add(AuditDetailSource.class, CommunityInAuditLog::detailsOf);
        extensions.add(Job.class, job("suspensions", Duration.ofMinutes(1), Sanctions::endThosePast));
        extensions.add(Job.class, job("seasons", Duration.ofHours(1), Seasons::endThosePast));
        extensions.add(Job.class, job("address-locks", Duration.ofHours(1), Blocklist::liftThosePast));
        extensions.add(Job.class, job("anomalies", Duration.ofDays(1), Anomalies::tellAdmins));
        extensions.add(ExpiredDataCleaner.class, InviteExpiry::removeDeadCodes);
        extensions.add(ExpiredDataCleaner.class, AttemptLog::prune);
        extensions.add(ExpiredDataCleaner.class, Blocklist::liftThosePast);
        extensions.add(MemberExporter.class, work -> MemberPrivacy.exportActor(work, address.url()));
        extensions.add(MemberEraser.class, MemberPrivacy::erase);
        extensions.add(OnlyWayIn.class, new OnlyWayIn(name()));
        extensions.add(RoleListener.class, Ranks::followRole);
        extensions.add(OrganiserRule.class, work -> MemberStanding.acting(work).may(Permission.CREATE_EVENTS));
        extensions.add(
                LiveTopics.class,
                work -> MemberStanding.acting(work).moderates() ? List.of(Moderators.topic(work)) : List.of());
        extensions.add(RestoreRules.class, new CommunityRestoreRules());
        extensions.add(LegalTemplate.class, LegalTemplate.beside(CommunityArea.class, "legal_passages.txt"));
        extensions.add(
                DemoTenant.class,
                new DemoTenant(
                        "Nachtschwärmer Leipzig",
                        Optional.empty(),
                        (inDemo, tenantId, publicUrl) -> new SampleScene(inDemo, tenantId, publicUrl).fill()));
    }

    private Job job(String name, Duration every, Consumer<UnitOfWork> action) {
        return new Job(name, every, () -> transactions.inEachTenantWith(name(), action));
    }
}
