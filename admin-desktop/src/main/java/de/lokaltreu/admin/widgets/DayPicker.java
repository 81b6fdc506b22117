package de.lokaltreu.admin.widgets;

import atlantafx.base.theme.Styles;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.DatePicker;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A day that is picked or typed. Text that is no day stays and is marked, and its form is then not sent. */
final class DayPicker extends DatePicker {

    private static final String UNREADABLE = "unreadable-day";
    private static final List<String> TYPED = List.of("d.M.uuuu", "d.M.uu", "uuuu-MM-dd");

    private final DateTimeFormatter shown;
    private final List<DateTimeFormatter> accepted;
    private String unreadable = "";

    DayPicker(Ui ui, ObjectProperty<@Nullable LocalDate> value) {
        String pattern = ui.text("format.date").replace('y', 'u');
        Locale locale = ui.messages().locale();
        shown = DateTimeFormatter.ofPattern(pattern, locale);
        accepted = Stream.concat(Stream.of(pattern), TYPED.stream())
                .map(each -> DateTimeFormatter.ofPattern(each, locale).withResolverStyle(ResolverStyle.STRICT))
                .toList();
        setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable LocalDate day) {
                return day != null && unreadable.isEmpty() ? shown.format(day) : unreadable;
            }

            @Override
            public @Nullable LocalDate fromString(String text) {
                Optional<LocalDate> day = read(text.strip());
                mark(day.isPresent() ? "" : text.strip());
                return day.orElse(text.isBlank() ? null : getValue());
            }
        });
        valueProperty().subscribe((before, now) -> showValue());
        setOnShowing(opening -> showValue());
        valueProperty().bindBidirectional(value);
    }

    /** One that holds no day, among the inputs that can be used in the window of this node. */
    static Optional<Node> unreadableNear(Node node) {
        return Stream.ofNullable(node.getScene())
                .flatMap(scene -> scene.getRoot().lookupAll("." + UNREADABLE).stream())
                .filter(picker -> !picker.isDisabled() && FieldFaults.isShown(picker))
                .findFirst();
    }

    private Optional<LocalDate> read(String text) {
        return accepted.stream().flatMap(format -> parsed(text, format)).findFirst();
    }

    private static Stream<LocalDate> parsed(String text, DateTimeFormatter format) {
        try {
            return Stream.of(LocalDate.parse(text, format));
        } catch (DateTimeException otherForm) {
            return Stream.empty();
        }
    }

    private void showValue() {
        mark("");
        getEditor().setText(getConverter().toString(getValue()));
    }

    private void mark(String text) {
        unreadable = text;
        getStyleClass().remove(UNREADABLE);
        if (!text.isEmpty()) {
            getStyleClass().add(UNREADABLE);
        }
        pseudoClassStateChanged(Styles.STATE_DANGER, !text.isEmpty());
    }
}
