package de.lokaltreu.admin.community;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.admin.shell.Visit;
import de.lokaltreu.admin.widgets.Details;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.community.CommunityMember;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.api.members.Profile;
import de.lokaltreu.desktop.look.Controls;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** Who a member is and how they came, on top of an application or a file. */
public final class MemberSummary {
    private MemberSummary() {}

    public static Node of(Visit visit, CommunityMember member) {
        Ui ui = visit.ui();
        Profile profile = member.profile();
        String about = requireNonNullElse(profile.about(), "");
        return new VBox(
                6,
                Controls.named("member-name", Controls.text(profile.displayName(), "section-title")),
                Badges.of(ui, member),
                Controls.text(Details.line(Words.email(member), profile.city()), "muted", "hint"),
                Controls.text(origin(visit, member), "muted", "hint"),
                Layouts.shownIf(!about.isEmpty(), Controls.text(about)));
    }

    private static String origin(Visit visit, CommunityMember member) {
        Ui ui = visit.ui();
        CommunityMember.Moderation known = member.moderation();
        Person host = known == null ? null : known.invitedBy();
        String code = known == null ? null : known.joinedWith();
        return Details.line(
                ui.text("member.since", visit.times().day(member.joinedAt())),
                host == null ? null : ui.text("member.invitedBy", host.displayName()),
                code == null ? null : ui.text("member.joinedWith", code));
    }
}
