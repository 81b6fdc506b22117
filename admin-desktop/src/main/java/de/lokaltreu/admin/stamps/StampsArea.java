package de.lokaltreu.admin.stamps;

import de.lokaltreu.admin.shell.Area;
import de.lokaltreu.admin.shell.Screen;
import de.lokaltreu.admin.shell.Section;
import de.lokaltreu.admin.stamps.activity.ActivityView;
import de.lokaltreu.admin.stamps.campaign.CampaignView;
import de.lokaltreu.admin.stamps.counter.CounterScreen;
import de.lokaltreu.admin.stamps.limit.StampLimitView;
import de.lokaltreu.admin.stamps.offer.OfferView;
import de.lokaltreu.admin.stamps.overview.OverviewView;
import de.lokaltreu.admin.stamps.privacy.CardRequestView;
import de.lokaltreu.admin.stamps.referrals.ReferralsView;
import de.lokaltreu.admin.stamps.reports.DeviceReportView;
import de.lokaltreu.admin.stamps.reports.ReportView;
import de.lokaltreu.admin.stamps.reports.Subject;
import de.lokaltreu.admin.stamps.setup.StampsSetup;
import de.lokaltreu.admin.stamps.sign.CounterSignView;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.api.tenants.AreaName;
import java.util.List;
import java.util.Optional;
import org.kordamp.ikonli.feather.Feather;

/** Plugs the stamp card into the owner's app. */
public final class StampsArea {
    private StampsArea() {}

    public static Area create() {
        List<Section> sections = List.of(
                new Section(Feather.HOME, new Screen("overview", OverviewView::new)),
                new Section(Feather.CHECK_CIRCLE, new Screen(CounterScreen.OPEN, CounterScreen::new)),
                new Section(
                        Feather.GIFT,
                        new Screen("campaign", CampaignView::new),
                        new Screen("offer", OfferView::new),
                        new Screen("referrals", ReferralsView::new),
                        new Screen("sign", CounterSignView::new)),
                new Section(
                        Feather.BAR_CHART_2,
                        new Screen("reports", visit -> new ReportView(visit, "reports", Subject.STAMPS)),
                        new Screen("customers", visit -> new ReportView(visit, "customers", Subject.CUSTOMERS)),
                        new Screen("friends", visit -> new ReportView(visit, "friends", Subject.REFERRALS)),
                        new Screen("usage", DeviceReportView::new),
                        new Screen(ActivityView.OPEN, ActivityView::new)));
        return new Area(
                AreaName.STAMPS,
                api -> (shop, scope, outdated) -> shop.seat().isOwner() ? sections : List.of(),
                StampsSetup::new,
                Optional.of(new Area.Devices(Station.COUNTER, StampLimitView::new, ActivityView.OPEN)),
                Optional.of(CardRequestView::new));
    }
}
