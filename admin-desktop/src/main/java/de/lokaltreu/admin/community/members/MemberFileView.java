package de.lokaltreu.admin.community.members;

import de.lokaltreu.admin.community.common.CommunityDestinations;
import de.lokaltreu.admin.community.common.CommunityRights;
import de.lokaltreu.admin.community.common.CommunityTexts;
import de.lokaltreu.admin.community.common.MemberSummary;
import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.state.SignedInUser;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.community.CommunityMember;
import de.lokaltreu.api.community.InviteTally;
import de.lokaltreu.api.community.MemberFile;
import de.lokaltreu.api.community.Permission;
import de.lokaltreu.api.community.Rank;
import de.lokaltreu.api.community.Sanction;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.desktop.look.Controls;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** All about one member, with the buttons that the signed-in account may use on them. */
final class MemberFileView extends VBox {
    private final ScreenContext context;
    private final Ui ui;
    private final CommunityRights rights;
    private final MembersModel model;

    MemberFileView(ScreenContext context, CommunityRights rights, MembersModel model) {
        super(12);
        this.context = context;
        this.rights = rights;
        this.model = model;
        ui = context.ui();
        VBox facts = new VBox(12);
        model.file.onValue(file -> facts.getChildren()
                .setAll(file.map(this::describe).orElse(List.of(ui.label("members.none", "muted")))));
        ObservableValue<Boolean> hasCredits = model.file
                .value()
                .map(file -> rights.isAdmin() && file.isPresent())
                .orElse(false);
        getChildren().addAll(facts, Controls.shownWhile(hasCredits, new CreditHistoryView(context, model.credits)));
    }

    private List<Node> describe(MemberFile file) {
        InviteTally invites = file.invites();
        CommunityMember.Moderation known = file.member().moderation();
        Integer credits = known == null ? null : known.credits();
        String standing = String.join(
                "\n",
                CommunityTexts.guests(ui, file.guests()),
                ui.text("member.invites", invites.open(), invites.used(), invites.expired(), invites.closed()),
                credits == null ? ui.text("credits.unlimited") : ui.text("credits.count", credits));
        Sanction suspension = file.suspension();
        return List.of(
                MemberSummary.of(context, file.member()),
                suspension == null
                        ? Controls.text(standing)
                        : new VBox(
                                12,
                                SanctionDetails.of(context, suspension),
                                decisions(file, suspension),
                                Controls.text(standing)),
                buttons(file, credits != null),
                MemberHistory.of(context, file, warning -> decisions(file, warning)));
    }

    private Node decisions(MemberFile file, Sanction sanction) {
        MemberButtons actions = new MemberButtons(context, model::reload);
        return Layouts.shownIf(
                rights.maySuspend(file.member(), context.shop().user()),
                Controls.styled(
                        Layouts.flow(
                                actions.lift(sanction),
                                Layouts.shownIf(sanction.awaitsDecision(), actions.rejectAppeal(sanction))),
                        "compact"));
    }

    private Node buttons(MemberFile file, boolean hasCredits) {
        CommunityMember member = file.member();
        Person person = new Person(member.id(), member.profile().displayName());
        SignedInUser user = context.shop().user();
        Sanction suspension = file.suspension();
        boolean decides = rights.maySuspend(member, user);
        boolean confirms = rights.may(Permission.REVIEW_APPLICATIONS)
                && !member.id().equals(user.account())
                && member.moderation() != null
                && !member.moderation().emailConfirmed();
        List<Rank> ranks = rights.ranksFor(member, user);
        MemberButtons actions = new MemberButtons(context, model::reload);
        return Controls.styled(
                Layouts.flow(
                        Layouts.shownIf(!ranks.isEmpty(), actions.changeRank(member, ranks)),
                        Layouts.shownIf(rights.isAdmin() && hasCredits, actions.adjustCredits(person)),
                        Layouts.shownIf(decides && suspension == null, actions.warn(person)),
                        Layouts.shownIf(decides && suspension == null, actions.suspend(person)),
                        Layouts.shownIf(!member.id().equals(user.account()), actions.note(person)),
                        Controls.shownWhile(
                                model.me
                                        .value()
                                        .map(me -> confirms && !me.mailSetUp())
                                        .orElse(false),
                                actions.confirmEmail(member)),
                        Layouts.shownIf(
                                rights.may(Permission.MANAGE_INVITES),
                                context.link("member.inTree", CommunityDestinations.TREE.about(member.id()))),
                        Layouts.shownIf(
                                rights.may(Permission.MANAGE_INVITES),
                                context.link("member.toInvites", CommunityDestinations.INVITES.about(member.id())))),
                "compact");
    }
}
