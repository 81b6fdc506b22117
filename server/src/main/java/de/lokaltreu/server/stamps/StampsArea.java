package de.lokaltreu.server.stamps;

import de.lokaltreu.api.audit.ActorType;
import de.lokaltreu.api.audit.AuditAction;
import de.lokaltreu.api.stamps.CampaignRoutes;
import de.lokaltreu.api.stamps.CardRoutes;
import de.lokaltreu.api.stamps.ReportRoutes;
import de.lokaltreu.api.stamps.StampRoutes;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.api.wire.Links;
import de.lokaltreu.server.platform.Area;
import de.lokaltreu.server.platform.address.PublicAddress;
import de.lokaltreu.server.platform.limits.RateLimit;
import de.lokaltreu.server.platform.routing.Endpoint.Anonymous;
import de.lokaltreu.server.platform.routing.Endpoints;
import de.lokaltreu.server.platform.secrets.TenantCode;
import de.lokaltreu.server.platform.work.Transactions;
import de.lokaltreu.server.platform.work.Work;
import de.lokaltreu.server.stamps.campaign.ChangeCampaign;
import de.lokaltreu.server.stamps.card.ActiveCampaign;
import de.lokaltreu.server.stamps.card.ShowCard;
import de.lokaltreu.server.stamps.counter.ClaimStamp;
import de.lokaltreu.server.stamps.counter.CounterSettings;
import de.lokaltreu.server.stamps.counter.IssueRewardCode;
import de.lokaltreu.server.stamps.counter.IssueStampCode;
import de.lokaltreu.server.stamps.counter.RedeemReward;
import de.lokaltreu.server.stamps.recovery.HomeScreenIcon;
import de.lokaltreu.server.stamps.recovery.RecoverCard;
import de.lokaltreu.server.stamps.recovery.RecoveryCodes;
import de.lokaltreu.server.stamps.report.StampReport;
import de.lokaltreu.server.stamps.sample.SampleSalon;
import java.net.URI;
import java.util.UUID;

/** The digital stamp card. */
public final class StampsArea implements Area {
    private final PublicAddress address;

    public StampsArea(PublicAddress address) {
        this.address = address;
    }

    @Override
    public AreaName name() {
        return AreaName.STAMPS;
    }

    @Override
    public void addRoutes(Endpoints endpoints) {
        addCounter(endpoints);
        addCards(endpoints);
        endpoints.add(CampaignRoutes.LIST, ChangeCampaign::list);
        endpoints.add(CampaignRoutes.PREVIEW, ChangeCampaign::preview);
        endpoints.add(CampaignRoutes.CHANGE, (call, terms) -> ChangeCampaign.run(call.work(), call.id(), terms));
        endpoints.add(ReportRoutes.STAMPS, (call, query) -> StampReport.run(call.work(), query));
        endpoints.add(ReportRoutes.TOTALS, call -> StampReport.totals(call.work()));
    }

    private void addCounter(Endpoints endpoints) {
        endpoints
                .add(StampRoutes.ISSUE, (call, wanted) -> IssueStampCode.run(call, wanted, address.url()))
                .limitTenant(RateLimit.TENANT_STAMPS)
                .logRefusalsAs(AuditAction.STAMP_CODE_ISSUED);
        endpoints.add(StampRoutes.STATUS, IssueStampCode::status);
        endpoints
                .add(StampRoutes.CLAIM, ClaimStamp::run)
                .tenantFrom(
                        (call, claim) -> TenantCode.parse(claim.qrToken()).map(TenantCode::tenantId),
                        ErrorCode.TOKEN_INVALID)
                .anonymous(Anonymous.PROVEN_BY_CODE)
                .knowingCard()
                .limitEach(ActorType.CARD, RateLimit.CARD_CLAIMS)
                .limitTenant(RateLimit.TENANT_STAMPS)
                .logRefusalsAs(AuditAction.STAMP_CLAIMED);
        endpoints.add(StampRoutes.SETTINGS, call -> CounterSettings.read(call.work()));
        endpoints.add(StampRoutes.CHANGE_SETTINGS, (call, wanted) -> CounterSettings.change(call.work(), wanted));
        endpoints
                .add(StampRoutes.ISSUE_REWARD_CODE, IssueRewardCode::run)
                .limitEach(ActorType.CARD, RateLimit.CARD_CODES);
        endpoints
                .add(StampRoutes.REDEEM, RedeemReward::run)
                .limitEach(ActorType.DEVICE, RateLimit.DEVICE_REDEMPTIONS)
                .limitTenant(RateLimit.TENANT_STAMPS)
                .logRefusalsAs(AuditAction.REWARD_REDEEMED);
    }

    private static void addCards(Endpoints endpoints) {
        endpoints.add(CardRoutes.CURRENT, ShowCard::current);
        endpoints.add(CardRoutes.LIST, ShowCard::allInBrowser);
        endpoints.add(CardRoutes.MANIFEST, HomeScreenIcon::manifest);
        endpoints
                .add(
                        CardRoutes.ISSUE_RECOVERY_CODE,
                        call -> RecoveryCodes.issue(call.work(), call.work().actorId()))
                .limitEach(ActorType.CARD, RateLimit.CARD_CODES);
        endpoints
                .add(CardRoutes.PREVIEW_RECOVERY, RecoverCard::preview)
                .tenantFrom(RecoveryCodes::shopOf, ErrorCode.RECOVERY_CODE_INVALID)
                .anonymous(Anonymous.GUESSABLE)
                .knowingCard();
        endpoints
                .add(CardRoutes.RECOVER, RecoverCard::run)
                .tenantFrom(RecoveryCodes::shopOf, ErrorCode.RECOVERY_CODE_INVALID)
                .anonymous(Anonymous.GUESSABLE)
                .knowingCard()
                .limitEach(ActorType.CARD, RateLimit.CARD_CODES);
    }

    @Override
    public void switchOn(Work work) {
        ActiveCampaign.createFirst(work);
        CounterSettings.createFirst(work);
    }

    @Override
    public String addSampleData(Transactions transactions, UUID tenantId, URI publicUrl) {
        return Links.recovery(
                publicUrl, new SampleSalon(transactions, tenantId).fill().code());
    }
}
