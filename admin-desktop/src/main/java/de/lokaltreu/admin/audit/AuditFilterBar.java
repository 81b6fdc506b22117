package de.lokaltreu.admin.audit;

import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.audit.ActorType;
import de.lokaltreu.desktop.look.Controls;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.VPos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.DatePicker;
import javafx.scene.layout.FlowPane;
import org.jspecify.annotations.Nullable;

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
                        ui.field("audit.filter.from", day(ui, filters.from)),
                        ui.field("audit.filter.to", day(ui, filters.to)),
                        refused);
        getStyleClass().add("filters");
    }

    private static DatePicker day(Ui ui, ObjectProperty<@Nullable LocalDate> value) {
        DatePicker picker = new DatePicker();
        DateTimeFormatter format = DateTimeFormatter.ofPattern(
                ui.text("format.date"), ui.messages().locale());
        picker.setConverter(Inputs.converter(format::format, text -> picker.getValue()));
        picker.setEditable(false);
        picker.valueProperty().bindBidirectional(value);
        return picker;
    }
}
