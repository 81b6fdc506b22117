package de.lokaltreu.server.testing;

import de.lokaltreu.api.accounts.AccountRoutes;
import de.lokaltreu.api.accounts.Credentials;
import de.lokaltreu.api.accounts.Session;
import de.lokaltreu.api.alerts.Alert;
import de.lokaltreu.api.alerts.AlertQuery;
import de.lokaltreu.api.alerts.AlertRoutes;
import de.lokaltreu.api.audit.AuditEntry;
import de.lokaltreu.api.audit.AuditFilter;
import de.lokaltreu.api.audit.AuditRoutes;
import de.lokaltreu.api.devices.Device;
import de.lokaltreu.api.devices.DeviceLink;
import de.lokaltreu.api.devices.DeviceRoutes;
import de.lokaltreu.api.devices.LinkToken;
import de.lokaltreu.api.devices.NewDeviceLink;
import de.lokaltreu.api.live.LiveHello;
import de.lokaltreu.api.plans.PlanChoice;
import de.lokaltreu.api.plans.PlanName;
import de.lokaltreu.api.plans.PlanRoutes;
import de.lokaltreu.api.stamps.Activity;
import de.lokaltreu.api.stamps.ActivityFilter;
import de.lokaltreu.api.stamps.ActivityRoutes;
import de.lokaltreu.api.stamps.Campaign;
import de.lokaltreu.api.stamps.CampaignRoutes;
import de.lokaltreu.api.stamps.CampaignTerms;
import de.lokaltreu.api.stamps.NewStampCode;
import de.lokaltreu.api.stamps.Redeemed;
import de.lokaltreu.api.stamps.Redemption;
import de.lokaltreu.api.stamps.ReferralRoutes;
import de.lokaltreu.api.stamps.ReferralSettings;
import de.lokaltreu.api.stamps.ReportPeriod;
import de.lokaltreu.api.stamps.ReportQuery;
import de.lokaltreu.api.stamps.ReportRoutes;
import de.lokaltreu.api.stamps.ReportRow;
import de.lokaltreu.api.stamps.StampCode;
import de.lokaltreu.api.stamps.StampRoutes;
import de.lokaltreu.api.wire.Headers;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** A tenant's owner, who signs in afresh whenever the moved clock has outrun the token. */
public final class TestShop extends TestCaller {
    public static final String PASSWORD = "ein langes Passwort";

    private final String email;
    private final UUID id;
    private Session session;
    private Instant signedInAt;

    TestShop(Site site, String email, Session session) {
        super(site);
        this.email = email;
        this.id = session.tenantId();
        this.session = session;
        this.signedInAt = site.clock().instant();
    }

    public UUID id() {
        return id;
    }

    public String email() {
        return email;
    }

    public synchronized Session session() {
        if (Duration.between(signedInAt, site.clock().instant()).abs().toMinutes() >= 14) {
            signInAgain();
        }
        return session;
    }

    public synchronized void signInAgain() {
        session = site.customer().call(AccountRoutes.LOGIN, new Credentials(email, PASSWORD));
        signedInAt = site.clock().instant();
    }

    @Override
    public Request sign(Request request) {
        return request.header("Authorization", "Bearer " + session().accessToken())
                .header(Headers.TENANT_ID, request.headers().getOrDefault(Headers.TENANT_ID, id.toString()));
    }

    public Campaign campaign() {
        return call(CampaignRoutes.LIST).items().get(0);
    }

    public TestShop withCampaign(int stampsRequired, String rewardLabel) {
        callOn(campaign().id(), CampaignRoutes.CHANGE, new CampaignTerms(stampsRequired, rewardLabel));
        return this;
    }

    public StampCode stampCode(int count) {
        return call(StampRoutes.ISSUE, new NewStampCode(count));
    }

    /** A new customer with this many stamps. */
    public TestCustomer customerWith(int stamps) {
        TestCustomer customer = site.customer();
        customer.claim(stampCode(stamps));
        return customer;
    }

    public Redeemed redeem(String code) {
        return call(StampRoutes.REDEEM, new Redemption(code));
    }

    public DeviceLink deviceLink(String name) {
        return call(DeviceRoutes.CREATE_LINK, new NewDeviceLink(name, null));
    }

    public TestDevice pairDevice(String name) {
        var device = new TestDevice(site, this);
        device.call(DeviceRoutes.CONFIRM, new LinkToken(deviceLink(name).token()));
        return device;
    }

    /** A key that no shop knows yet. */
    public TestDevice unpairedDevice() {
        return new TestDevice(site, this);
    }

    public List<Device> devices() {
        return call(DeviceRoutes.LIST).items();
    }

    /** The first page, newest first. */
    public List<AuditEntry> audit(String action) {
        return call(AuditRoutes.LIST, new AuditFilter(action, null, null, null, null, null, null))
                .items();
    }

    /** The first page, newest first. */
    public List<Alert> alerts() {
        return call(AlertRoutes.LIST, new AlertQuery(null)).items();
    }

    public List<Activity> activity() {
        return call(ActivityRoutes.LIST, new ActivityFilter(null, null)).items();
    }

    public TestShop withPlan(PlanName plan) {
        call(PlanRoutes.CHANGE, new PlanChoice(plan));
        return this;
    }

    public TestShop withReferrals() {
        call(ReferralRoutes.CHANGE_SETTINGS, new ReferralSettings(true));
        return this;
    }

    public ReportRow today() {
        List<ReportRow> days = call(ReportRoutes.STAMPS, new ReportQuery(ReportPeriod.DAY, null, null))
                .items();
        return days.get(days.size() - 1);
    }

    public LiveListener listen() {
        return LiveListener.connect(site, null, new LiveHello(session().accessToken(), id, null, null));
    }
}
