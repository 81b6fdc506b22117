package de.lokaltreu.admin.community.members;

import de.lokaltreu.admin.community.MemberSummary;
import de.lokaltreu.admin.community.Places;
import de.lokaltreu.admin.community.Powers;
import de.lokaltreu.admin.community.Words;
import de.lokaltreu.admin.shell.Visit;
import de.lokaltreu.admin.state.Seat;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.community.CommunityMember;
import de.lokaltreu.api.community.InviteTally;
import de.lokaltreu.api.community.MemberFile;
import de.lokaltreu.api.community.Permission;
import de.lokaltreu.api.community.Rank;
import de.lokaltreu.api.community.Suspension;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.desktop.look.Controls;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** All about one member, with the buttons that the signed-in account may use on them. */
final class MemberFileView extends VBox {
    private final Visit visit;
    private final Ui ui;
    private final Powers powers;
    private final MembersModel model;

    MemberFileView(Visit visit, Powers powers, MembersModel model) {
        super(12);
        this.visit = visit;
        this.powers = powers;
        this.model = model;
        ui = visit.ui();
        VBox facts = new VBox(12);
        model.file.onValue(file -> facts.getChildren()
                .setAll(file.map(this::describe).orElse(List.of(ui.label("members.none", "muted")))));
        ObservableValue<Boolean> hasLedger = model.file
                .value()
                .map(file -> powers.isAdmin() && file.isPresent())
                .orElse(false);
        getChildren().addAll(facts, Controls.shownWhile(hasLedger, new Ledger(visit, model.ledger)));
    }

    private List<Node> describe(MemberFile file) {
        InviteTally invites = file.invites();
        CommunityMember.Moderation known = file.member().moderation();
        Integer credits = known == null ? null : known.credits();
        String standing = String.join(
                "\n",
                Words.guests(ui, file.guests()),
                ui.text("member.invites", invites.open(), invites.used(), invites.expired(), invites.closed()),
                credits == null ? ui.text("credits.unlimited") : ui.text("credits.count", credits));
        Suspension suspension = file.suspension();
        return List.of(
                MemberSummary.of(visit, file.member()),
                suspension == null
                        ? Controls.text(standing)
                        : new VBox(12, SuspensionFacts.of(visit, suspension), Controls.text(standing)),
                buttons(file, credits != null));
    }

    private Node buttons(MemberFile file, boolean hasCredits) {
        CommunityMember member = file.member();
        Person person = new Person(member.id(), member.profile().displayName());
        Seat seat = visit.shop().seat();
        Suspension suspension = file.suspension();
        boolean decides = powers.maySuspend(member, seat);
        boolean confirms = powers.may(Permission.REVIEW_APPLICATIONS)
                && !member.id().equals(seat.account())
                && member.moderation() != null
                && !member.moderation().emailConfirmed();
        List<Rank> ranks = powers.ranksFor(member, seat);
        MemberActions actions = new MemberActions(visit, model::reload);
        return Controls.styled(
                Layouts.flow(
                        Layouts.shownIf(!ranks.isEmpty(), actions.changeRank(member, ranks)),
                        Layouts.shownIf(powers.isAdmin() && hasCredits, actions.adjustCredits(person)),
                        Layouts.shownIf(decides && suspension == null, actions.suspend(person)),
                        Layouts.shownIf(decides && suspension != null, actions.lift(person)),
                        Layouts.shownIf(
                                decides
                                        && suspension != null
                                        && suspension.appeal() != null
                                        && suspension.appealRejection() == null,
                                actions.rejectAppeal(person)),
                        Controls.shownWhile(
                                model.me
                                        .value()
                                        .map(me -> confirms && !me.mailSetUp())
                                        .orElse(false),
                                actions.confirmEmail(member)),
                        Layouts.shownIf(
                                powers.may(Permission.MANAGE_INVITES),
                                visit.link("member.inTree", Places.TREE.about(member.id()))),
                        Layouts.shownIf(
                                powers.may(Permission.MANAGE_INVITES),
                                visit.link("member.toInvites", Places.INVITES.about(member.id())))),
                "compact");
    }
}
