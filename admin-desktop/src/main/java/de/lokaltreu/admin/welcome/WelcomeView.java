package de.lokaltreu.admin.welcome;

import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.desktop.look.AppIcon;
import de.lokaltreu.desktop.look.Controls;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The first start: a new shop on this PC, a server elsewhere, or a shop from its backup. */
public final class WelcomeView extends VBox {
    public WelcomeView(Ui ui, Runnable here, Runnable elsewhere, Runnable restore) {
        HBox choices = new HBox(
                24,
                Controls.styled(choice(ui, "welcome.here", Feather.HOME, here), "suggested"),
                choice(ui, "welcome.elsewhere", Feather.GLOBE, elsewhere),
                choice(ui, "welcome.restore", Feather.ROTATE_CCW, restore));
        choices.setAlignment(Pos.CENTER);
        choices.setPadding(new Insets(16, 0, 0, 0));
        getChildren()
                .addAll(
                        AppIcon.mark(72),
                        ui.label("welcome.title", "hero"),
                        ui.label("welcome.lead", "muted", "lead"),
                        choices);
        getStyleClass().add("centred");
    }

    private static Button choice(Ui ui, String key, Ikon icon, Runnable action) {
        Button button = Controls.styled(ui.button(key, action), "choice");
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.setGraphic(
                new VBox(new FontIcon(icon), ui.label(key, "section-title"), ui.label(key + ".text", "muted")));
        return button;
    }
}
