package de.lokaltreu.admin.widgets;

import de.lokaltreu.desktop.look.Controls;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Asks for one name, with the messages {@code key.title}, {@code key.text}, {@code key.name} and {@code key.yes}. */
public final class NameDialog {
    private NameDialog() {}

    public static void ask(
            Ui ui, String key, String suggestion, int maxLength, Consumer<String> onYes, Node... beneath) {
        ask(ui, key, new SimpleStringProperty(suggestion), maxLength, List.of(), onYes, beneath);
    }

    /** With further inputs above or beneath the name. */
    public static void ask(
            Ui ui,
            String key,
            StringProperty name,
            int maxLength,
            List<Node> above,
            Consumer<String> onYes,
            Node... beneath) {
        TextField input = Inputs.limited(new TextField(), name, maxLength);
        Button no = ui.cancel();
        Button yes = Controls.named("confirm-yes", Controls.primary(ui.button(key + ".yes", () -> {
            ui.dialogs().close();
            onYes.accept(input.getText().strip());
        })));
        yes.disableProperty().bind(name.map(String::isBlank));
        input.setOnAction(enter -> yes.fire());
        VBox body = Layouts.column(ui.label(key + ".text"), ui.field(key + ".name", input));
        body.getChildren().addAll(1, above);
        body.getChildren().addAll(beneath);
        ui.dialogs().show(ui.text(key + ".title"), body, no, yes);
        input.requestFocus();
        input.selectAll();
    }
}
