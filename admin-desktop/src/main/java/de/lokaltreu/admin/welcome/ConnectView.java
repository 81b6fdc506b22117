package de.lokaltreu.admin.welcome;

import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** Asks for the address of a server elsewhere. */
public final class ConnectView extends StackPane {
    public ConnectView(Ui ui, ConnectModel model, Runnable back) {
        super(Layouts.centredForm(
                ui,
                "connect",
                ui.textField("connect.address", model.address, 300),
                ui.errorOf(model.submission),
                Layouts.row(
                        ui.quiet("back", Feather.ARROW_LEFT, back),
                        Layouts.gap(),
                        ui.submit("connect.submit", model.submission, model::connect))));
    }
}
