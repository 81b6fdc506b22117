package de.lokaltreu.admin.community.members;

import de.lokaltreu.admin.community.common.CommunityDestinations;
import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.state.PagedList;
import de.lokaltreu.admin.state.ShopContext;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.RowList;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.community.CommunityLiveEvent;
import de.lokaltreu.api.community.Sanction;
import de.lokaltreu.api.community.StandingRoutes;
import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.desktop.look.Controls;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Suspended members who ask to come back. */
public final class AppealsView extends StackPane {
    private final ScreenContext context;
    private final PagedList<Sanction> appeals;

    public AppealsView(ScreenContext context) {
        this.context = context;
        Ui ui = context.ui();
        ShopContext shop = context.shop();
        appeals = new PagedList<>(
                shop,
                context.scope(),
                cursor -> shop.api().call(StandingRoutes.APPEALS, new PageQuery(cursor)),
                CommunityLiveEvent.COMMUNITY_CHANGED);
        getChildren()
                .add(Layouts.page(
                        ui,
                        "appeals",
                        RowList.paged(ui, appeals, this::row, ui.empty("appeals.empty", Feather.MESSAGE_SQUARE))));
    }

    private Node row(Sanction appeal) {
        Person member = appeal.member();
        MemberButtons actions = new MemberButtons(context, appeals.read::reload);
        Node head = Layouts.row(
                Layouts.grown(Controls.text(member.displayName(), "section-title")),
                context.link("member.toFile", CommunityDestinations.MEMBERS.about(member.id())),
                actions.rejectAppeal(appeal),
                actions.lift(appeal));
        return new VBox(8, head, SanctionDetails.of(context, appeal));
    }
}
