package de.lokaltreu.admin.community.members;

import de.lokaltreu.admin.community.Badges;
import de.lokaltreu.admin.community.Powers;
import de.lokaltreu.admin.community.Words;
import de.lokaltreu.admin.shell.Visit;
import de.lokaltreu.admin.widgets.Details;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.PickList;
import de.lokaltreu.admin.widgets.RemoteView;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.community.CommunityMember;
import de.lokaltreu.api.community.Rank;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The members with their ranks and credits, beside the file of the chosen one. */
public final class MembersView extends StackPane {
    private final Ui ui;

    public MembersView(Visit visit, Powers powers) {
        ui = visit.ui();
        MembersModel model = new MembersModel(
                visit.shop(), visit.scope(), powers, visit.destination().subject());
        Node filters = Layouts.filters(
                ui.textField("members.search", model.search, 254),
                ui.filter("members.rank", "rank", List.of(Rank.values()), model.rank),
                ui.filter("members.only", "members.only", List.of(MembersModel.Only.values()), model.only));

        Region list = PickList.paged(
                ui, model.members, model.selection, this::row, ui.empty("members.empty", Feather.SEARCH));
        Region file = Details.sheet(new RemoteView(ui, model.file, new MemberFileView(visit, powers, model)));
        getChildren().add(Layouts.page(ui, "members", Layouts.column(filters, Details.beside(list, file, 52))));
    }

    private Region row(CommunityMember member) {
        CommunityMember.Moderation known = member.moderation();
        Integer credits = known == null ? null : known.credits();
        String facts = Details.line(Words.email(member), credits == null ? null : ui.text("credits.count", credits));
        return Layouts.row(
                Layouts.entry(member.profile().displayName(), facts),
                Badges.suspended(ui, known != null && known.suspended()),
                Badges.rank(ui, member.rank()));
    }
}
