package de.lokaltreu.admin.stamps;

import de.lokaltreu.admin.reach.ReachView;
import de.lokaltreu.admin.shell.AreaModule;
import de.lokaltreu.admin.shell.Screen;
import de.lokaltreu.admin.shell.Section;
import de.lokaltreu.admin.stamps.activity.ActivityView;
import de.lokaltreu.admin.stamps.campaign.CampaignView;
import de.lokaltreu.admin.stamps.campaign.CardDetailsView;
import de.lokaltreu.admin.stamps.campaign.CardRulesView;
import de.lokaltreu.admin.stamps.cards.CardsView;
import de.lokaltreu.admin.stamps.counter.OwnerCounterView;
import de.lokaltreu.admin.stamps.limit.StampLimitView;
import de.lokaltreu.admin.stamps.offer.OfferView;
import de.lokaltreu.admin.stamps.overview.OverviewView;
import de.lokaltreu.admin.stamps.privacy.CardRequestView;
import de.lokaltreu.admin.stamps.referrals.ReferralsView;
import de.lokaltreu.admin.stamps.reports.DeviceReportView;
import de.lokaltreu.admin.stamps.reports.RangeView;
import de.lokaltreu.admin.stamps.reports.ReportSubject;
import de.lokaltreu.admin.stamps.reports.ReportView;
import de.lokaltreu.admin.stamps.setup.StampsSetup;
import de.lokaltreu.admin.stamps.sign.CounterSignView;
import de.lokaltreu.admin.stamps.wallet.WalletView;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.desktop.counter.WaitingStamps;
import java.util.List;
import java.util.Optional;
import org.kordamp.ikonli.feather.Feather;

/** Plugs the stamp card into the owner's app. */
public final class StampsModule {
    private StampsModule() {}

    public static AreaModule create() {
        return new AreaModule(
                AreaName.STAMPS,
                api -> (shop, scope, outdated) ->
                        shop.user().isOwner() ? sections(OwnerCounterView.waitingStamps(shop, scope)) : List.of(),
                StampsSetup::new,
                Optional.of(new AreaModule.Devices(Station.COUNTER, StampLimitView::new, ActivityView.OPEN)),
                Optional.of(CardRequestView::new));
    }

    private static List<Section> sections(WaitingStamps waiting) {
        return List.of(
                new Section(Feather.HOME, new Screen("overview", OverviewView::new)),
                new Section(
                        Feather.CHECK_CIRCLE,
                        new Screen(OwnerCounterView.OPEN, context -> new OwnerCounterView(context, waiting))),
                new Section(Feather.CREDIT_CARD, new Screen(CardsView.OPEN, CardsView::new)),
                new Section(
                        Feather.GIFT,
                        new Screen("campaign", CampaignView::new),
                        new Screen("cardRules", CardRulesView::new),
                        new Screen("cardDetails", CardDetailsView::new),
                        new Screen("offer", OfferView::new),
                        new Screen("referrals", ReferralsView::new),
                        new Screen("wallet", WalletView::new),
                        new Screen(ReachView.COUNTER_SIGN, CounterSignView::new)),
                new Section(
                        Feather.BAR_CHART_2,
                        new Screen("reports", context -> new ReportView(context, "reports", ReportSubject.STAMPS)),
                        new Screen("range", RangeView::new),
                        new Screen(
                                "customers", context -> new ReportView(context, "customers", ReportSubject.CUSTOMERS)),
                        new Screen("friends", context -> new ReportView(context, "friends", ReportSubject.REFERRALS)),
                        new Screen("usage", DeviceReportView::new),
                        new Screen(ActivityView.OPEN, ActivityView::new)));
    }
}
