package de.lokaltreu.server.areas.stamps;

import static de.lokaltreu.server.schema.Tables.CARD_ENTRIES;
import static de.lokaltreu.server.schema.Tables.CARD_HAND_OVERS;
import static de.lokaltreu.server.schema.Tables.DEVICES;
import static de.lokaltreu.server.schema.Tables.REFUSED_STAMPS;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.audit.ActorType;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.api.plans.Plan;
import de.lokaltreu.api.stamps.ActivityRoutes;
import de.lokaltreu.api.stamps.CampaignRoutes;
import de.lokaltreu.api.stamps.CardDesignRoutes;
import de.lokaltreu.api.stamps.CardPrivacyRoutes;
import de.lokaltreu.api.stamps.CardRoutes;
import de.lokaltreu.api.stamps.OfferRoutes;
import de.lokaltreu.api.stamps.PaperSize;
import de.lokaltreu.api.stamps.RecoveryCode;
import de.lokaltreu.api.stamps.ReferralRoutes;
import de.lokaltreu.api.stamps.ReportRoutes;
import de.lokaltreu.api.stamps.ShownCardRoutes;
import de.lokaltreu.api.stamps.StampAuditAction;
import de.lokaltreu.api.stamps.StampError;
import de.lokaltreu.api.stamps.StampRoutes;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Links;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.stamps.activity.CardsInAuditLog;
import de.lokaltreu.server.areas.stamps.activity.CounterActivity;
import de.lokaltreu.server.areas.stamps.activity.TakeBack;
import de.lokaltreu.server.areas.stamps.activity.UndoLastBooking;
import de.lokaltreu.server.areas.stamps.campaign.ChangeCampaign;
import de.lokaltreu.server.areas.stamps.campaign.ChangeCardDesign;
import de.lokaltreu.server.areas.stamps.card.ActiveCampaign;
import de.lokaltreu.server.areas.stamps.card.CardAuthenticator;
import de.lokaltreu.server.areas.stamps.card.CardDesigns;
import de.lokaltreu.server.areas.stamps.card.ShowCard;
import de.lokaltreu.server.areas.stamps.card.StampCard;
import de.lokaltreu.server.areas.stamps.counter.CarryOverPaperCard;
import de.lokaltreu.server.areas.stamps.counter.ClaimStamp;
import de.lokaltreu.server.areas.stamps.counter.CounterSettings;
import de.lokaltreu.server.areas.stamps.counter.IssueRewardCode;
import de.lokaltreu.server.areas.stamps.counter.IssueStampCode;
import de.lokaltreu.server.areas.stamps.counter.LookUpCard;
import de.lokaltreu.server.areas.stamps.counter.RedeemReward;
import de.lokaltreu.server.areas.stamps.counter.RefusedStampList;
import de.lokaltreu.server.areas.stamps.counter.StampShownCard;
import de.lokaltreu.server.areas.stamps.expiry.CardExpiry;
import de.lokaltreu.server.areas.stamps.export.ExportReport;
import de.lokaltreu.server.areas.stamps.limits.StampRateLimit;
import de.lokaltreu.server.areas.stamps.moves.StampMoveRules;
import de.lokaltreu.server.areas.stamps.offer.ShopOffer;
import de.lokaltreu.server.areas.stamps.passes.WalletPasses;
import de.lokaltreu.server.areas.stamps.passes.WalletSettings;
import de.lokaltreu.server.areas.stamps.print.CardSheets;
import de.lokaltreu.server.areas.stamps.print.CounterSign;
import de.lokaltreu.server.areas.stamps.print.PrintableCards;
import de.lokaltreu.server.areas.stamps.privacy.CardPrivacy;
import de.lokaltreu.server.areas.stamps.recovery.ContestedHandOvers;
import de.lokaltreu.server.areas.stamps.recovery.HandOvers;
import de.lokaltreu.server.areas.stamps.recovery.HomeScreenIcon;
import de.lokaltreu.server.areas.stamps.recovery.MoveCards;
import de.lokaltreu.server.areas.stamps.recovery.RecoverCard;
import de.lokaltreu.server.areas.stamps.recovery.RecoveryCodes;
import de.lokaltreu.server.areas.stamps.recovery.RenewCard;
import de.lokaltreu.server.areas.stamps.referral.ReferralLinks;
import de.lokaltreu.server.areas.stamps.referral.ReferralProgramme;
import de.lokaltreu.server.areas.stamps.report.Branches;
import de.lokaltreu.server.areas.stamps.report.CompareRange;
import de.lokaltreu.server.areas.stamps.report.DeleteOldRows;
import de.lokaltreu.server.areas.stamps.report.DeviceReport;
import de.lokaltreu.server.areas.stamps.report.StampReport;
import de.lokaltreu.server.areas.stamps.restore.StampRestoreRules;
import de.lokaltreu.server.areas.stamps.sample.SampleSalon;
import de.lokaltreu.server.kernel.crypto.TenantCode;
import de.lokaltreu.server.kernel.files.Pdf;
import de.lokaltreu.server.kernel.limits.CoreRateLimit;
import de.lokaltreu.server.kernel.network.PublicAddress;
import de.lokaltreu.server.kernel.routing.Endpoint.Anonymous;
import de.lokaltreu.server.kernel.routing.Endpoints;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.area.Area;
import de.lokaltreu.server.platform.area.Extensions;
import de.lokaltreu.server.platform.audit.AuditDetailSource;
import de.lokaltreu.server.platform.devices.BranchListener;
import de.lokaltreu.server.platform.devices.DeviceEraser;
import de.lokaltreu.server.platform.legal.LegalTemplate;
import de.lokaltreu.server.platform.moves.MoveRules;
import de.lokaltreu.server.platform.onboarding.AreaInitializer;
import de.lokaltreu.server.platform.onboarding.DemoTenant;
import de.lokaltreu.server.platform.plans.PlanCatalog;
import de.lokaltreu.server.platform.plans.PlanListener;
import de.lokaltreu.server.platform.plans.PlanUsage;
import de.lokaltreu.server.platform.restore.RestoreRules;
import de.lokaltreu.server.platform.retention.ExpiredDataCleaner;
import de.lokaltreu.server.platform.services.PlatformServices;
import java.util.Optional;
import java.util.UUID;

/** The digital stamp card. */
public final class StampsArea implements Area {
    private final PublicAddress address;
    private final PlanCatalog plans;
    private final ReferralProgramme referrals;
    private final WalletPasses passes;

    public StampsArea(PlatformServices platform, WalletSettings wallet) {
        passes = new WalletPasses(platform, wallet);
        address = platform.address();
        plans = platform.plans();
        referrals = new ReferralProgramme(plans);
    }

    @Override
    public AreaName name() {
        return AreaName.STAMPS;
    }

    @Override
    public void addRoutes(Endpoints endpoints) {
        endpoints.addAuthenticator(new CardAuthenticator());
        addCounter(endpoints);
        addShownCards(endpoints);
        addCards(endpoints);
        addReferrals(endpoints);
        addCampaign(endpoints);
        addActivity(endpoints);
        addOwnersPages(endpoints);
        passes.addRoutes(endpoints);
    }

    private void addCounter(Endpoints endpoints) {
        endpoints
                .add(StampRoutes.ISSUE, (call, wanted) -> IssueStampCode.run(call, wanted, address.url()))
                .pausedWithoutCluster()
                .limitTenant(StampRateLimit.TENANT_STAMPS)
                .logRefusalsAs(StampAuditAction.STAMP_CODE_ISSUED);
        endpoints.add(StampRoutes.STATUS, IssueStampCode::status);
        endpoints
                .add(StampRoutes.CLAIM, new ClaimStamp(plans, referrals)::run)
                .remembersRetriesIn(claim -> TenantCode.parse(claim.qrToken()).map(TenantCode::tenantId))
                .anonymous(Anonymous.PROVEN_BY_CODE)
                .takingTurnsOn(claim -> TenantCode.parse(claim.qrToken()).map(TenantCode::jti))
                .limitTenant(StampRateLimit.TENANT_STAMPS)
                .logRefusalsAs(StampAuditAction.STAMP_CLAIMED);
        endpoints.add(StampRoutes.SETTINGS, call -> CounterSettings.read(call.work()));
        endpoints.add(StampRoutes.CHANGE_SETTINGS, (call, wanted) -> CounterSettings.change(call.work(), wanted));
        endpoints
                .add(StampRoutes.ISSUE_REWARD_CODE, call -> IssueRewardCode.run(call, null))
                .limitEach(ActorType.CARD, StampRateLimit.CARD_CODES);
        endpoints
                .add(StampRoutes.ISSUE_CHOSEN_REWARD_CODE, call -> IssueRewardCode.run(call, call.id()))
                .limitEach(ActorType.CARD, StampRateLimit.CARD_CODES);
        endpoints
                .add(ActivityRoutes.UNDO, call -> UndoLastBooking.run(call.work()))
                .limitEach(ActorType.DEVICE, StampRateLimit.DEVICE_REDEMPTIONS);
        endpoints
                .add(StampRoutes.REDEEM, RedeemReward::run)
                .limitEach(ActorType.DEVICE, StampRateLimit.DEVICE_REDEMPTIONS)
                .limitTenant(StampRateLimit.TENANT_STAMPS)
                .logRefusalsAs(StampAuditAction.REWARD_REDEEMED);
    }

    private void addShownCards(Endpoints endpoints) {
        endpoints
                .add(ShownCardRoutes.GIVE, new StampShownCard(plans)::run)
                .limitEach(ActorType.DEVICE, StampRateLimit.DEVICE_CARDS)
                .limitTenant(StampRateLimit.TENANT_STAMPS)
                .logRefusalsAs(StampAuditAction.STAMP_GIVEN);
        endpoints
                .add(ShownCardRoutes.LOOK_UP, (call, shown) -> LookUpCard.run(call.work(), shown))
                .limitEach(ActorType.DEVICE, StampRateLimit.DEVICE_CARDS);
        endpoints.add(ShownCardRoutes.REFUSED, call -> RefusedStampList.open(call.work()));
        endpoints.add(ShownCardRoutes.BOOK_REFUSED, call -> RefusedStampList.book(call.work(), call.id()));
        endpoints.add(ShownCardRoutes.DISCARD_REFUSED, call -> RefusedStampList.discard(call.work(), call.id()));

        endpoints
                .add(ShownCardRoutes.MAKE_BLANKS, PrintableCards::makeBlanks)
                .limitEach(ActorType.DEVICE, StampRateLimit.DEVICE_CARD_CODES);
        endpoints
                .add(ShownCardRoutes.PRINT, (call, wanted) -> CardSheets.print(call.work(), wanted))
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS);
        endpoints
                .add(ShownCardRoutes.NOTE_PICTURE, PrintableCards::notePicture)
                .limitEach(ActorType.CARD, StampRateLimit.CARD_CODES);

        endpoints
                .add(ShownCardRoutes.RENEW_OWN, RenewCard::byHolder)
                .limitEach(ActorType.CARD, CoreRateLimit.COSTLY_ACTIONS);
        endpoints.add(ShownCardRoutes.RENEW, (call, lost) -> RenewCard.byOwner(call.work(), lost));
        endpoints
                .add(ShownCardRoutes.HAND_OVER, (call, shown) -> HandOvers.issue(call, shown, address.url()))
                .limitEach(ActorType.DEVICE, StampRateLimit.DEVICE_CARD_CODES)
                .logRefusalsAs(StampAuditAction.HAND_OVER_CODE_ISSUED);
        endpoints.add(ShownCardRoutes.HAND_OVERS, call -> ContestedHandOvers.recent(call.work()));
        endpoints.add(ShownCardRoutes.REVERSE_HAND_OVER, call -> ContestedHandOvers.reverse(call.work(), call.id()));
    }

    private void addCards(Endpoints endpoints) {
        endpoints.add(CardRoutes.CURRENT, ShowCard::current);
        endpoints.add(CardRoutes.LIST, ShowCard::allInBrowser);
        endpoints.add(CardRoutes.MANIFEST, HomeScreenIcon::manifest);
        endpoints
                .add(CardRoutes.MOVE, call -> MoveCards.run(call, address.url()))
                .alsoAtFormerAddress();
        endpoints
                .add(CardRoutes.ISSUE_RECOVERY_CODE, call -> RecoveryCodes.issue(call))
                .limitEach(ActorType.CARD, StampRateLimit.CARD_CODES);
        endpoints
                .add(CardRoutes.PREVIEW_RECOVERY, RecoverCard::preview)
                .tenantFrom(RecoveryCodes::shopOf, StampError.RECOVERY_CODE_INVALID)
                .limitGuesses(StampRateLimit.RECOVERIES);
        endpoints
                .add(CardRoutes.RECOVER, (call, wanted) -> RecoverCard.run(call, wanted, referrals))
                .tenantFrom(
                        (call, wanted) -> RecoveryCodes.shopOf(call, new RecoveryCode(wanted.code())),
                        StampError.RECOVERY_CODE_INVALID)
                .limitGuesses(StampRateLimit.RECOVERIES);
        endpoints
                .add(CardPrivacyRoutes.EXPORT_OWN, CardPrivacy::exportOwn)
                .asDownload()
                .limitEach(ActorType.CARD, CoreRateLimit.COSTLY_ACTIONS);
        endpoints.add(CardPrivacyRoutes.ERASE_OWN, CardPrivacy::eraseOwn);
    }

    private void addReferrals(Endpoints endpoints) {
        var links = new ReferralLinks(referrals, address);
        endpoints.add(ReferralRoutes.SETTINGS, call -> referrals.settings(call.work()));
        endpoints.add(ReferralRoutes.CHANGE_SETTINGS, (call, wanted) -> referrals.change(call.work(), wanted));
        endpoints.add(ReferralRoutes.LINK, links::ofCard);
        endpoints
                .add(ReferralRoutes.VISIT, links::visit)
                .tenantFrom((call, visit) -> ReferralLinks.shopOf(call.work(), visit.ref()), CoreError.NOT_FOUND);
    }

    private static void addCampaign(Endpoints endpoints) {
        endpoints.add(CampaignRoutes.LIST, ChangeCampaign::list);
        endpoints.add(CampaignRoutes.PREVIEW, (call, wanted) -> ChangeCampaign.preview(call.work(), call.id(), wanted));
        endpoints.addWithPatch(
                CampaignRoutes.CHANGE,
                call -> ChangeCampaign.present(call.work(), call.id()),
                (call, wanted) -> ChangeCampaign.run(call.work(), call.id(), wanted));
        endpoints.add(OfferRoutes.CURRENT, call -> ShopOffer.settings(call.work()));
        endpoints.addWithPatch(
                OfferRoutes.CHANGE,
                call -> ShopOffer.settings(call.work()),
                (call, wanted) -> ShopOffer.change(call.work(), wanted));
        endpoints.add(
                CardDesignRoutes.CURRENT, call -> CardDesigns.read(call.work()).get());
        endpoints.addWithPatch(
                CardDesignRoutes.CHANGE,
                call -> CardDesigns.read(call.work()).get().details(),
                (call, wanted) -> ChangeCardDesign.details(call.work(), wanted));
        endpoints.add(CardDesignRoutes.SET_PHOTO, (call, upload) -> ChangeCardDesign.setPhoto(call.work(), upload));
        endpoints.add(CardDesignRoutes.REMOVE_PHOTO, call -> ChangeCardDesign.removePhoto(call.work()));
        endpoints
                .add(CardDesignRoutes.PHOTO, call -> ChangeCardDesign.photo(call.work()))
                .tenantFrom((call, none) -> Optional.of(call.id()), CoreError.NOT_FOUND)
                .anonymous(Anonymous.FREE);
    }

    private static void addActivity(Endpoints endpoints) {
        endpoints.add(ActivityRoutes.LIST, (call, filter) -> CounterActivity.page(call.work(), filter));
        endpoints.add(ActivityRoutes.TAKE_BACK, call -> TakeBack.all(call.work(), call.id()));
        endpoints.add(ActivityRoutes.TAKE_BACK_PART, (call, part) -> TakeBack.part(call.work(), call.id(), part));
        endpoints.add(ActivityRoutes.CARRY_OVER, (call, carried) -> CarryOverPaperCard.run(call.work(), carried));
        endpoints.add(
                ActivityRoutes.OF_OWN_CARD,
                call -> Page.whole(CounterActivity.ofCard(
                        call.work(),
                        StampCard.read(call.work(), call.work().actorId()).id())));
    }

    private void addOwnersPages(Endpoints endpoints) {
        endpoints
                .add(ReportRoutes.RANGE, (call, range) -> call.work().onReplica(work -> CompareRange.run(work, range)))
                .asReport();
        endpoints
                .add(ReportRoutes.STAMPS, (call, query) -> call.work().onReplica(work -> StampReport.run(work, query)))
                .asReport();
        endpoints
                .add(
                        ReportRoutes.REFERRALS,
                        (call, query) -> call.work().onReplica(work -> StampReport.referrals(work, query)))
                .asReport();
        endpoints
                .add(ReportRoutes.DEVICES, call -> call.work().onReplica(DeviceReport::run))
                .asReport();
        endpoints
                .add(ReportRoutes.TOTALS, call -> call.work().onReplica(StampReport::totals))
                .asReport();
        endpoints
                .addFile(ReportRoutes.EXPORT, (call, wanted) -> ExportReport.run(call.work(), wanted))
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS);
        endpoints
                .add(
                        ReportRoutes.COUNTER_SIGN,
                        (call, wanted) -> CounterSign.print(
                                call.work(), address, requireNonNullElse(wanted.size(), PaperSize.A4)))
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS);
        endpoints
                .add(
                        ReportRoutes.SIGN_PREVIEW,
                        call -> Pdf.firstPageAsPng(CounterSign.print(call.work(), address, PaperSize.A4)))
                .asReport();
        endpoints
                .add(CardPrivacyRoutes.EXPORT, CardPrivacy::exportByCode)
                .asDownload()
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS);
        endpoints.add(CardPrivacyRoutes.ERASE, CardPrivacy::eraseByCode);
    }

    @Override
    public void addExtensions(Extensions extensions) {
        extensions.add(AreaInitializer.class, ActiveCampaign::createFirst);
        extensions.add(AreaInitializer.class, CounterSettings::createFirst);
        extensions.add(PlanUsage.class, StampReport::stampsThisMonth);
        extensions.add(PlanListener.class, StampsArea::followPlan);
        extensions.add(DeviceEraser.class, StampsArea::eraseDevice);
        extensions.add(BranchListener.class, Branches::keepEntriesIn);
        extensions.add(AuditDetailSource.class, new CardsInAuditLog());
        extensions.add(ExpiredDataCleaner.class, CardExpiry::lapseOverdue);
        extensions.add(ExpiredDataCleaner.class, DeleteOldRows::run);
        extensions.add(RestoreRules.class, new StampRestoreRules());
        extensions.add(MoveRules.class, new StampMoveRules());
        passes.addExtensions(extensions);
        extensions.add(LegalTemplate.class, LegalTemplate.beside(StampsArea.class, "legal_passages.txt"));
        extensions.add(
                DemoTenant.class,
                new DemoTenant(
                        "Salon Schnittchen",
                        Optional.of(Station.COUNTER),
                        (inDemo, tenantId, publicUrl) -> Links.recovery(
                                publicUrl,
                                new SampleSalon(inDemo, tenantId).fill().code())));
    }

    private static void followPlan(UnitOfWork work, Plan plan) {
        if (!plan.referralsAllowed()) {
            ReferralProgramme.turn(work, false);
        }
    }

    private static void eraseDevice(UnitOfWork work, UUID deviceId) {
        Branches.keepEntriesIn(
                work,
                deviceId,
                work.sql().selectFrom(DEVICES).where(DEVICES.ID.eq(deviceId)).fetchOne(DEVICES.BRANCH));
        work.sql()
                .update(CARD_ENTRIES)
                .setNull(CARD_ENTRIES.DEVICE_ID)
                .where(CARD_ENTRIES.DEVICE_ID.eq(deviceId))
                .execute();
        work.sql()
                .update(REFUSED_STAMPS)
                .setNull(REFUSED_STAMPS.DEVICE_ID)
                .where(REFUSED_STAMPS.DEVICE_ID.eq(deviceId))
                .execute();
        work.sql()
                .update(CARD_HAND_OVERS)
                .setNull(CARD_HAND_OVERS.DEVICE_ID)
                .setNull(CARD_HAND_OVERS.CODE_HASH)
                .where(CARD_HAND_OVERS.DEVICE_ID.eq(deviceId))
                .execute();
    }
}
