package de.lokaltreu.admin.community.statistics;

import de.lokaltreu.admin.community.invites.CampaignCodesView;
import de.lokaltreu.admin.shell.Visit;
import de.lokaltreu.admin.state.PagedList;
import de.lokaltreu.admin.state.Remote;
import de.lokaltreu.admin.state.Shop;
import de.lokaltreu.admin.widgets.ChartSheet;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Rows;
import de.lokaltreu.admin.widgets.Segments;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.community.CampaignCode;
import de.lokaltreu.api.community.CommunityStatistics;
import de.lokaltreu.api.community.OversightRoutes;
import de.lokaltreu.api.live.LiveEvent;
import de.lokaltreu.desktop.look.Controls;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Six charts, two at a time. */
public final class StatisticsView extends StackPane {
    private enum Subject {
        MEMBERS,
        CODES,
        REVIEW
    }

    private final ObjectProperty<Subject> subject = new SimpleObjectProperty<>(Subject.MEMBERS);

    public StatisticsView(Visit visit) {
        Ui ui = visit.ui();
        Shop shop = visit.shop();
        Charts charts = new Charts(visit.times());
        Remote<CommunityStatistics> all = shop.watch(
                visit.scope(), () -> shop.api().call(OversightRoutes.STATISTICS), LiveEvent.COMMUNITY_CHANGED);
        PagedList<CampaignCode> codes = CampaignCodesView.watch(shop, visit.scope());
        VBox eachCode = ChartSheet.bars(ui, "codes", codes.read, page -> charts.codes(page.items()));
        eachCode.getChildren().add(Rows.more(ui, "older", codes));
        Node pairs = new StackPane(
                pair(
                        Subject.MEMBERS,
                        ChartSheet.bars(ui, "growth", all, charts::growth),
                        ChartSheet.bars(ui, "activity", all, charts::activity)),
                pair(Subject.CODES, ChartSheet.bars(ui, "invites", all, charts::invites), eachCode),
                pair(
                        Subject.REVIEW,
                        ChartSheet.bars(ui, "applications", all, charts::applications),
                        ChartSheet.bars(ui, "queue", all, charts::queue)));
        getChildren()
                .add(Layouts.page(
                        ui,
                        "statistics",
                        pairs,
                        new Segments<>(ui, "statistics", List.of(Subject.values()), subject, subject::set)));
    }

    private Node pair(Subject shown, Region wide, Region narrow) {
        narrow.setPrefWidth(430);
        return Controls.shownWhile(subject.isEqualTo(shown), new HBox(16, Layouts.grown(wide), narrow));
    }
}
