package de.lokaltreu.admin.members;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.admin.shell.Visit;
import de.lokaltreu.admin.state.Remote;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.members.Member;
import de.lokaltreu.api.members.Profile;
import de.lokaltreu.desktop.look.Controls;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;

/** The signed-in person's display name, and the way to change it. */
public final class DisplayNameLine {
    private DisplayNameLine() {}

    public static Node of(Visit visit) {
        Ui ui = visit.ui();
        Remote<Member> me = OwnProfile.watch(visit.shop(), visit.scope());
        ObservableValue<String> name = me.value().map(member -> member.profile().displayName());
        Label present = Controls.named("profile-present", Controls.text("", "muted"));
        present.textProperty().bind(name);
        Button change = ui.button("profile.change", Feather.EDIT_2, () -> {
            OwnProfile profile = new OwnProfile();
            profile.name.set(requireNonNullElse(name.getValue(), ""));
            visit.ask("profile.change")
                    .with(ui.textField("profile.name", profile.name, Profile.MAX_NAME))
                    .send(() -> profile.renaming(visit.shop().api()), me::set);
        });
        return Layouts.setting(ui.text("profile.name"), present, change);
    }
}
