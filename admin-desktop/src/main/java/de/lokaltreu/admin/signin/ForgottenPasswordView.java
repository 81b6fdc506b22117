package de.lokaltreu.admin.signin;

import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.PasswordInput;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.desktop.client.AccountSession;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The way back in without the password. */
public final class ForgottenPasswordView extends StackPane {
    public ForgottenPasswordView(
            Ui ui,
            ForgottenPasswordModel model,
            Consumer<AccountSession> onSignedIn,
            Runnable onMailed,
            Runnable back) {
        boolean here = model.isOnThisPc();
        VBox fields = Layouts.column(ui.textField("forgotten.email", model.email, 254));
        if (here) {
            fields.getChildren().add(new PasswordInput(ui, "setup.password", model.password));
        }
        Button submit = here
                ? ui.submit("forgotten.reset", model.submission, () -> model.resetHere(onSignedIn))
                : ui.submit("forgotten.mail", model.submission, () -> model.mailLink(onMailed));
        getChildren()
                .add(Layouts.centredForm(
                        ui,
                        "forgotten",
                        ui.label(here ? "forgotten.here" : "forgotten.elsewhere", "muted"),
                        fields,
                        ui.errorOf(model.submission),
                        Layouts.row(ui.quiet("back", Feather.ARROW_LEFT, back), Layouts.gap(), submit)));
    }
}
