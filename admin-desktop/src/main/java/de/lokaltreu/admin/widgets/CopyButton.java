package de.lokaltreu.admin.widgets;

import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import org.kordamp.ikonli.feather.Feather;

/** Puts a text on the clipboard, and says that it has. */
public final class CopyButton {
    private CopyButton() {}

    public static Button of(Ui ui, String text) {
        Button copy = ui.button("pairing.copy", Feather.COPY, () -> {
            ClipboardContent content = new ClipboardContent();
            content.putString(text);
            Clipboard.getSystemClipboard().setContent(content);
        });
        copy.addEventHandler(ActionEvent.ACTION, copied -> copy.setText(ui.text("pairing.copied")));
        return copy;
    }
}
