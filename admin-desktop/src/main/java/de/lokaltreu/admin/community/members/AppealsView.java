package de.lokaltreu.admin.community.members;

import de.lokaltreu.admin.community.Places;
import de.lokaltreu.admin.shell.Visit;
import de.lokaltreu.admin.state.PagedList;
import de.lokaltreu.admin.state.Shop;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Rows;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.community.StandingRoutes;
import de.lokaltreu.api.community.Suspension;
import de.lokaltreu.api.live.LiveEvent;
import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.desktop.look.Controls;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Suspended members who ask to come back. */
public final class AppealsView extends StackPane {
    private final Visit visit;
    private final PagedList<Suspension> appeals;

    public AppealsView(Visit visit) {
        this.visit = visit;
        Ui ui = visit.ui();
        Shop shop = visit.shop();
        appeals = new PagedList<>(
                shop,
                visit.scope(),
                cursor -> shop.api().call(StandingRoutes.APPEALS, new PageQuery(cursor)),
                LiveEvent.COMMUNITY_CHANGED);
        getChildren()
                .add(Layouts.page(
                        ui,
                        "appeals",
                        Rows.paged(ui, appeals, this::row, ui.empty("appeals.empty", Feather.MESSAGE_SQUARE))));
    }

    private Node row(Suspension appeal) {
        Person member = appeal.member();
        MemberActions actions = new MemberActions(visit, appeals.read::reload);
        Node head = Layouts.row(
                Layouts.grown(Controls.text(member.displayName(), "section-title")),
                visit.link("member.toFile", Places.MEMBERS.about(member.id())),
                actions.rejectAppeal(member),
                actions.lift(member));
        return new VBox(8, head, SuspensionFacts.of(visit, appeal));
    }
}
