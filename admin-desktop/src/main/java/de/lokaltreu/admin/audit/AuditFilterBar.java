package de.lokaltreu.admin.audit;

import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.audit.ActorType;
import de.lokaltreu.desktop.look.Controls;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.FlowPane;

/** The controls that narrow the log. */
final class AuditFilterBar extends FlowPane {
    AuditFilterBar(Ui ui, AuditText text, AuditFilters filters) {
        super(12, 8);
        setRowValignment(VPos.BOTTOM);
        List<Optional<ActorType>> actors = Stream.concat(
                        Stream.of(Optional.<ActorType>empty()),
                        Arrays.stream(ActorType.values()).map(Optional::of))
                .toList();
        CheckBox refused = Controls.named("audit-refused", new CheckBox(ui.text("audit.filter.refused")));
        refused.selectedProperty().bindBidirectional(filters.onlyRefused);
        getChildren()
                .addAll(
                        ui.field(
                                "audit.filter.topic",
                                Inputs.choice(
                                        List.of(Topic.values()),
                                        filters.topic,
                                        topic -> ui.text("audit.topic." + topic.word()))),
                        ui.field(
                                "audit.filter.actor",
                                Inputs.choice(
                                        actors,
                                        filters.actor,
                                        actor -> actor.map(text::actor).orElse(ui.text("audit.actor.all")))),
                        ui.field("audit.filter.from", Inputs.day(ui, filters.from)),
                        ui.field("audit.filter.to", Inputs.day(ui, filters.to)),
                        refused);
        getStyleClass().add("filters");
    }
}
