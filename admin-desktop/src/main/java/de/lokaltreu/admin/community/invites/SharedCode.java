package de.lokaltreu.admin.community.invites;

import de.lokaltreu.admin.shell.Visit;
import de.lokaltreu.admin.widgets.CopyButton;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Sharing;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.desktop.look.Controls;
import java.time.Instant;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** An open code in its three forms: to type, as a link and as a QR code. */
final class SharedCode {
    private SharedCode() {}

    static void show(Visit visit, String titleKey, String code, String link, Instant expiresAt) {
        Ui ui = visit.ui();
        Node words = Layouts.grown(new VBox(
                Controls.named("shared-code", Controls.text(code, "invite-code", "large")),
                Controls.text(ui.text("invite.until", visit.times().spoken(expiresAt)), "muted", "hint")));
        Sharing.show(ui, ui.text(titleKey), link, Layouts.row(words, CopyButton.of(ui, code)));
    }
}
