package de.lokaltreu.admin.stamps;

import de.lokaltreu.admin.shell.Area;
import de.lokaltreu.admin.shell.Screen;
import de.lokaltreu.admin.stamps.campaign.CampaignView;
import de.lokaltreu.admin.stamps.counter.CounterScreen;
import de.lokaltreu.admin.stamps.limit.StampLimitView;
import de.lokaltreu.admin.stamps.overview.OverviewView;
import de.lokaltreu.api.tenants.AreaName;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** Plugs the stamp card into the owner's app. */
public final class StampsArea {
    private StampsArea() {}

    public static Area create() {
        return new Area(
                AreaName.STAMPS,
                List.of(
                        new Screen("overview", Feather.BAR_CHART_2, OverviewView::new),
                        new Screen(CounterScreen.OPEN.screen(), Feather.CHECK_CIRCLE, CounterScreen::new),
                        new Screen("campaign", Feather.GIFT, CampaignView::new)),
                StampLimitView::new);
    }
}
