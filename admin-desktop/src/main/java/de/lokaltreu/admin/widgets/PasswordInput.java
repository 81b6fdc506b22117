package de.lokaltreu.admin.widgets;

import de.lokaltreu.api.accounts.Registration;
import de.lokaltreu.desktop.look.Controls;
import javafx.beans.property.StringProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.PasswordField;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** A password with a switch that shows it, in place of typing it twice. */
public final class PasswordInput extends VBox {
    public PasswordInput(Ui ui, String key, StringProperty password) {
        CheckBox reveal = Controls.named("password-reveal", new CheckBox(ui.text("password.reveal")));
        TextField plain = Inputs.limited(new TextField(), password, Registration.MAX_PASSWORD);
        PasswordField hidden = Inputs.limited(new PasswordField(), password, Registration.MAX_PASSWORD);
        VBox field = ui.field(key, Controls.shownWhile(reveal.selectedProperty().not(), hidden));
        field.getChildren()
                .add(2, Controls.shownWhile(reveal.selectedProperty(), Controls.named("password-plain", plain)));
        getChildren().addAll(field, reveal);
        setSpacing(8);
    }
}
