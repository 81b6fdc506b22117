package de.lokaltreu.admin.welcome;

import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.desktop.look.AppIcon;
import de.lokaltreu.desktop.look.Controls;
import java.net.URI;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The first start: a new shop on this PC or on a service, a server elsewhere, or a shop from its backup. */
public final class WelcomeView extends VBox {
    /** {@code service} is the one that the installer knows, and then comes first. */
    public WelcomeView(
            Ui ui, Optional<URI> service, Runnable here, Runnable online, Runnable elsewhere, Runnable restore) {
        Button onThisPc = choice(ui, "welcome.here", ui.text("welcome.here.text"), Feather.HOME, here);
        Button onService = choice(
                ui,
                "welcome.online",
                service.map(url -> ui.text("welcome.online.known", url.getHost()))
                        .orElseGet(() -> ui.text("welcome.online.text")),
                Feather.CLOUD,
                online);
        HBox choices = service.isPresent()
                ? new HBox(24, Controls.styled(onService, "suggested"), onThisPc)
                : new HBox(24, Controls.styled(onThisPc, "suggested"), onService);
        HBox existing = new HBox(
                24,
                ui.quiet("welcome.elsewhere", Feather.GLOBE, elsewhere),
                ui.quiet("welcome.restore", Feather.ROTATE_CCW, restore));
        existing.setAlignment(Pos.CENTER);
        choices.setAlignment(Pos.CENTER);
        choices.setPadding(new Insets(16, 0, 0, 0));
        getChildren()
                .addAll(
                        AppIcon.mark(72),
                        ui.label("welcome.title", "hero"),
                        ui.label("welcome.lead", "muted", "lead"),
                        choices,
                        existing);
        getStyleClass().add("centred");
    }

    private static Button choice(Ui ui, String key, String text, Ikon icon, Runnable action) {
        Button button = Controls.styled(ui.button(key, action), "choice");
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.setGraphic(new VBox(new FontIcon(icon), ui.label(key, "section-title"), Controls.text(text, "muted")));
        return button;
    }
}
