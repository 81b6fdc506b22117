package de.lokaltreu.admin.club.common;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.state.RemoteValue;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.api.members.Profile;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Finds a guest who is inside by part of the name, within a dialog. */
public final class GuestPicker extends VBox {
    private static final int SHOWN = 4;

    /** Null until one of the matches is clicked, and again as soon as the search changes. */
    public final ObjectProperty<@Nullable Person> chosen = new SimpleObjectProperty<>();

    private final StringProperty search = new SimpleStringProperty("");

    /** {@code find} blocks. */
    public GuestPicker(ScreenContext context, String key, Function<String, List<Person>> find) {
        super(8);
        Ui ui = context.ui();
        RemoteValue<List<Person>> found = new RemoteValue<>(context.scope().background(), List::of);
        FlowPane matches = Controls.styled(Layouts.flow(), "matches");
        search.subscribe((before, now) -> chosen.set(null));
        context.scope().afterTyping(search, () -> {
            String name = search.get().strip();
            found.switchTo(() -> name.isEmpty() ? List.of() : find.apply(name));
        });
        found.onValue(people -> {
            matches.getChildren()
                    .setAll(people.stream().limit(SHOWN).map(this::match).toList());
            if (isSearching() && (people.isEmpty() || people.size() > SHOWN)) {
                matches.getChildren().add(ui.label(people.isEmpty() ? "picker.none" : "picker.more", "muted", "hint"));
            }
        });
        NoticeBox failure = new NoticeBox(NoticeLevel.WARNING, "");
        failure.textProperty()
                .bind(found.failure()
                        .map(cause -> UserFacingException.sentence(cause, ui.messages()))
                        .orElse(""));
        getChildren().addAll(ui.textField(key, search, Profile.MAX_NAME), matches, failure);
    }

    public boolean isSearching() {
        return !search.get().isBlank();
    }

    private Button match(Person person) {
        Button button = Controls.named(
                "picker-match", Controls.button(person.displayName(), Feather.USER, () -> chosen.set(person)));
        chosen.subscribe(now -> Ui.emphasise(button, person.equals(now)));
        return Controls.styled(button, "chip");
    }
}
