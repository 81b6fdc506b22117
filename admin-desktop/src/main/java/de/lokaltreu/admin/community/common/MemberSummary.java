package de.lokaltreu.admin.community.common;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.widgets.DetailsPane;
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

    public static Node of(ScreenContext context, CommunityMember member) {
        Ui ui = context.ui();
        Profile profile = member.profile();
        String about = requireNonNullElse(profile.about(), "");
        return new VBox(
                6,
                Controls.named("member-name", Controls.text(profile.displayName(), "section-title")),
                Badges.of(ui, member),
                Controls.text(DetailsPane.line(CommunityTexts.email(member), profile.city()), "muted", "hint"),
                Controls.text(origin(context, member), "muted", "hint"),
                Layouts.shownIf(!about.isEmpty(), Controls.text(about)));
    }

    private static String origin(ScreenContext context, CommunityMember member) {
        Ui ui = context.ui();
        CommunityMember.Moderation known = member.moderation();
        Person host = known == null || known.byCampaign() ? null : known.invitedBy();
        String code = known == null ? null : known.joinedWith();
        return DetailsPane.line(
                ui.text("member.since", context.times().day(member.joinedAt())),
                host == null ? null : ui.text("member.invitedBy", host.displayName()),
                code == null
                        ? null
                        : ui.text(
                                known != null && known.byCampaign() ? "member.byCampaign" : "member.joinedWith", code));
    }
}
