package de.lokaltreu.admin.look;

import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.desktop.look.Controls;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The inputs for colour and logo. */
public final class LookFields extends VBox {
    public LookFields(Ui ui, LookDraft draft) {
        Button choose = ui.button(
                "look.logo.choose",
                Feather.IMAGE,
                () -> ui.files().picture().get().ifPresent(draft::chooseLogo));
        Button remove = ui.quiet("look.logo.remove", Feather.TRASH_2, draft::removeLogo);
        getChildren()
                .addAll(
                        ui.field("look.colour", new ColourChoice(ui, draft.colour)),
                        ui.field("look.logo", Layouts.row(choose, Controls.shownWhile(draft.logo.isNotNull(), remove))),
                        ui.errorOf(draft.choosing));
        getStyleClass().add("stack");
    }
}
