package de.lokaltreu.admin.move;

import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** Asks where a shop should go, or start. The messages are {@code key.title} and {@code key.lead}. */
public final class FindServiceView extends StackPane {

    public FindServiceView(Ui ui, String key, FindServiceModel model, Optional<Runnable> toThisPc, Runnable back) {
        Node home = toThisPc.<Node>map(
                        action -> Layouts.setting(ui, "move.home", ui.button("move.home.start", Feather.HOME, action)))
                .orElseGet(() -> Layouts.shownIf(false, new Region()));
        getChildren()
                .add(Layouts.centredForm(
                        ui,
                        key,
                        ui.label(key + ".lead", "muted"),
                        ui.textField("service.address", model.address, 300),
                        ui.errorOf(model.submission),
                        home,
                        Layouts.row(
                                ui.quiet("back", Feather.ARROW_LEFT, back),
                                Layouts.gap(),
                                ui.submit("next", model.submission, model::find))));
    }
}
