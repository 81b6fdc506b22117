package de.lokaltreu.admin.stamps.setup;

import de.lokaltreu.admin.stamps.campaign.TermsDraft;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.PasswordInput;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.tenants.Tenant;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The wizard's first step. */
public final class RegisterView extends StackPane {
    public RegisterView(Ui ui, RegisterModel model, Runnable back) {
        VBox fields = Layouts.column(
                ui.textField("look.name", model.look.name, Tenant.MAX_NAME),
                ui.textField("setup.email", model.email, 254),
                new PasswordInput(ui, "setup.password", model.password));
        if (model.asksForSetupToken()) {
            fields.getChildren().add(ui.textField("setup.token", model.setupToken, 200));
        }
        WizardFrame frame =
                new WizardFrame(ui, model.look, new TermsDraft(), new SimpleObjectProperty<>(model.steps()));
        frame.show(
                WizardFrame.Step.ACCOUNT,
                fields,
                ui.errorOf(model.submission),
                Layouts.row(
                        ui.quiet("back", Feather.ARROW_LEFT, back),
                        Layouts.gap(),
                        ui.submit("next", model.submission, model::register)));
        getChildren().add(frame);
    }
}
