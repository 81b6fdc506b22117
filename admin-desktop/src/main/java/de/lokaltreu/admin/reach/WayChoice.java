package de.lokaltreu.admin.reach;

import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.reach.Way;
import de.lokaltreu.desktop.look.Controls;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The ways side by side, each with what it can do and what it needs. Those that need a technician show when asked for. */
final class WayChoice extends HBox {
    WayChoice(Ui ui, ObjectProperty<Way> chosen, ObservableValue<Boolean> locked, Optional<Runnable> moveOnline) {
        super(12);
        BooleanProperty technical = new SimpleBooleanProperty();
        chosen.subscribe(present -> technical.set(technical.get() || present != Way.WIFI));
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
            getChildren().add(Layouts.grown(way == Way.WIFI ? card : Controls.shownWhile(technical, card)));
        }
        Button more = ui.quiet("reach.technical", Feather.TOOL, () -> technical.set(true));
        FlowPane actions = Layouts.flow(more);
        moveOnline.ifPresent(
                move -> actions.getChildren().add(0, ui.button("reach.online.start", Feather.CLOUD, move)));
        VBox online = Controls.styled(
                Layouts.sheet(ui.label("reach.online", "caption"), ui.label("reach.online.text", "hint"), actions),
                "way");
        getChildren().add(Layouts.grown(Controls.shownWhile(technical.not(), online)));
    }
}
