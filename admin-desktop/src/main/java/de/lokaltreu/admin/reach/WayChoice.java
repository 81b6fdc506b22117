package de.lokaltreu.admin.reach;

import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.reach.Way;
import de.lokaltreu.desktop.look.Controls;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The three ways side by side, each with what it can do and what it needs. */
final class WayChoice extends HBox {
    WayChoice(Ui ui, ObjectProperty<Way> chosen, ObservableValue<Boolean> locked) {
        super(12);
        ToggleGroup group = new ToggleGroup();
        for (Way way : Way.values()) {
            String key = Ui.keyOf("reach.way", way);
            RadioButton radio = Controls.named(key.replace('.', '-'), new RadioButton(ui.text(key)));
            radio.setToggleGroup(group);
            radio.selectedProperty().subscribe(selected -> {
                if (selected) {
                    chosen.set(way);
                }
            });
            radio.disableProperty().bind(locked);
            VBox card = Controls.styled(
                    Layouts.sheet(radio, ui.label(key + ".can", "hint"), ui.label(key + ".needs", "muted", "hint")),
                    "way");
            card.setOnMouseClicked(click -> radio.fire());
            chosen.subscribe(present -> {
                radio.setSelected(present == way);
                card.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), present == way);
            });
            getChildren().add(Layouts.grown(card));
        }
    }
}
