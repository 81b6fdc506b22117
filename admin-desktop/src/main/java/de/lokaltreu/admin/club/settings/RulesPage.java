package de.lokaltreu.admin.club.settings;

import de.lokaltreu.admin.club.Places;
import de.lokaltreu.admin.shell.Visit;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.RemoteView;
import de.lokaltreu.admin.widgets.SaveBar;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.club.settings.ClubSettings;
import de.lokaltreu.api.club.settings.Features;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.Tone;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** One tab of the settings, with the messages {@code key.title} and {@code key.lead}. */
final class RulesPage {
    private final Visit visit;
    private final String key;
    private final RulesModel<?> model;

    RulesPage(Visit visit, String key, Draft<?> draft) {
        this.visit = visit;
        this.key = key;
        model = new RulesModel<>(visit.shop(), visit.scope(), draft);
        visit.unsaved().bind(model.editing.changed);
    }

    Region with(Node... content) {
        Ui ui = visit.ui();
        VBox body = Layouts.column(ui.errorOf(model.editing.submission));
        body.getChildren().addAll(content);
        return Layouts.page(
                ui, key, new RemoteView(ui, model.settings, body), new SaveBar(ui, model.editing, model::save));
    }

    ObservableValue<Boolean> whether(Predicate<ClubSettings> holds) {
        return model.settings.value().map(holds::test).orElse(false);
    }

    /** Says that these rules rest while their feature is off. */
    Node offNote(Predicate<Features> isOn) {
        return visit.ui()
                .noteWhile(
                        whether(now -> !isOn.test(now.features())),
                        Tone.INFO,
                        "feature.resting",
                        visit.link("feature.off.open", Places.FEATURES));
    }

    /** An input beside the messages {@code key} and {@code key.text}. */
    static Node line(Ui ui, String key, Node input) {
        return Layouts.setting(ui, key, Controls.named(key.replace('.', '-'), input));
    }

    static Node toggle(Ui ui, String key, BooleanProperty value) {
        CheckBox box = new CheckBox();
        box.setAccessibleText(ui.text(key));
        box.selectedProperty().bindBidirectional(value);
        return line(ui, key, box);
    }

    static Region lines(Node... lines) {
        return Controls.styled(Layouts.sheet(lines), "club-rules");
    }
}
