package de.lokaltreu.admin.widgets;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Inputs that cannot hold what the server would refuse. */
public final class Inputs {
    private Inputs() {}

    public static <F extends TextInputControl> F limited(F input, StringProperty value, int maxLength) {
        Caret caret = new Caret();
        input.setTextFormatter(new TextFormatter<>(change -> {
            String text = change.getControlNewText();
            return text.codePointCount(0, text.length()) <= maxLength ? caret.keep(change) : null;
        }));
        input.textProperty().bindBidirectional(value);
        return input;
    }

    /** A few wrapping lines. Tab moves on, as it does from any other input. */
    public static TextArea paragraph(StringProperty value, int maxLength) {
        TextArea area = limited(new TextArea(), value, maxLength);
        area.setWrapText(true);
        area.setPrefRowCount(5);
        area.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.TAB && !key.isControlDown()) {
                key.consume();
                area.fireEvent(
                        new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, key.isShiftDown(), true, false, false));
            }
        });
        return area;
    }

    /** A whole number from 1, or nothing. */
    public static TextField optionalNumber(StringProperty value, int max) {
        TextField input = new TextField();
        input.setTextFormatter(new TextFormatter<>(change -> {
            String text = change.getControlNewText();
            return text.isEmpty() || (text.matches("[1-9]\\d{0,8}") && Integer.parseInt(text) <= max) ? change : null;
        }));
        input.textProperty().bindBidirectional(value);
        return input;
    }

    public static Spinner<Integer> stepper(IntegerProperty value, int max) {
        return stepper(value, 1, max);
    }

    /** A whole number, typed or stepped. What is typed counts at once, without Enter. */
    public static Spinner<Integer> stepper(IntegerProperty value, int min, int max) {
        Spinner<Integer> spinner = new Spinner<>(min, max, value.get());
        spinner.getStyleClass().add(Spinner.STYLE_CLASS_SPLIT_ARROWS_HORIZONTAL);
        spinner.setEditable(true);
        TextField editor = spinner.getEditor();
        editor.setTextFormatter(new TextFormatter<>(change -> {
            String text = change.getControlNewText();
            // Too small a number may be the beginning of one that fits.
            boolean fits = text.matches("[1-9]\\d{0,8}") ? Integer.parseInt(text) <= max : min == 0 && text.equals("0");
            return text.isEmpty() || fits ? change : null;
        }));
        editor.textProperty().subscribe((before, text) -> {
            if (!text.isEmpty() && Integer.parseInt(text) >= min) {
                value.set(Integer.parseInt(text));
            }
        });
        spinner.getValueFactory().setConverter(converter(String::valueOf, text -> value.get()));
        value.subscribe(number -> spinner.getValueFactory().setValue(number.intValue()));
        return spinner;
    }

    public static <T> ComboBox<T> choice(List<T> options, Property<T> value, Function<T, String> caption) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(options));
        box.setConverter(converter(caption, text -> value.getValue()));
        box.valueProperty().bindBidirectional(value);
        return box;
    }

    /** A choice whose first entry is none of the options. */
    public static <T> ComboBox<Optional<T>> optional(
            List<T> options, Property<Optional<T>> value, String none, Function<T, String> caption) {
        List<Optional<T>> all = Stream.concat(
                        Stream.of(Optional.<T>empty()), options.stream().map(Optional::of))
                .toList();
        return choice(all, value, option -> option.map(caption).orElse(none));
    }

    public static DatePicker day(Ui ui, ObjectProperty<@Nullable LocalDate> value) {
        return new DayPicker(ui, value);
    }

    public static <T> StringConverter<T> converter(Function<T, String> write, Function<String, T> read) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : write.apply(value);
            }

            @Override
            public T fromString(String text) {
                return read.apply(text);
            }
        };
    }

    /** A form that follows a change made elsewhere refills an input and puts back what was typed. The caret must stay. */
    private static final class Caret {
        private String text = "";
        private int position;

        TextFormatter.Change keep(TextFormatter.Change change) {
            boolean replacesAll = change.isContentChange()
                    && change.getRangeStart() == 0
                    && change.getRangeEnd() == change.getControlText().length();
            if (replacesAll && change.getControlNewText().equals(text)) {
                change.selectRange(position, position);
            } else if (replacesAll) {
                text = change.getControlText();
                position = change.getControlCaretPosition();
            }
            return change;
        }
    }
}
