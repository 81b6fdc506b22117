package de.lokaltreu.admin.community.invites;

import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.widgets.CopyButton;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.ShareView;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.desktop.look.Controls;
import java.time.Instant;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** An open code in its three forms: to type, as a link and as a QR code. */
final class SharedCode {
    private SharedCode() {}

    static void show(
            ScreenContext context, String titleKey, String code, String link, Instant expiresAt, Node... more) {
        Ui ui = context.ui();
        Node words = Layouts.grown(new VBox(
                Controls.named("shared-code", Controls.text(code, "invite-code", "large")),
                Controls.text(ui.text("invite.until", context.times().spoken(expiresAt)), "muted", "hint")));
        VBox above = new VBox(8, Layouts.row(words, CopyButton.of(ui, code)));
        above.getChildren().addAll(more);
        ShareView.show(ui, ui.text(titleKey), link, above);
    }
}
