package de.lokaltreu.admin.club.guests;

import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.club.door.GuestFile;
import java.util.stream.Collectors;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** How lists and files speak of a guest. */
public record GuestTexts(Ui ui, GuestFile guest) {
    public String age() {
        Integer age = guest.age();
        return age == null
                ? ui.text("guest.age.unknown")
                : ui.text(guest.ageVerified() ? "guest.age.verified" : "guest.age.stated", age);
    }

    String visits() {
        return ui.text("guest.visits", guest.visits());
    }

    @Nullable
    String role() {
        return guest.role() == Role.MEMBER ? null : ui.textOf("guest.role", guest.role());
    }

    /** The one mark that matters most. It takes no room for a guest who is simply outside. */
    Node presence() {
        if (guest.barred() != null) {
            return mark(true, "guest.barred", "tone-danger");
        }
        return guest.mustLeave()
                ? mark(true, "guest.mustLeave", "tone-danger")
                : mark(guest.insideSince() != null, "guest.inside", "tone-success");
    }

    Node marks() {
        Integer age = guest.age();
        return Layouts.flow(
                presence(),
                mark(age != null && age < 18, "guest.minor", "tone-warning"),
                mark(guest.trust().trusted() && guest.barred() == null, "guest.trusted", "tone-used"),
                mark(guest.birthday() != null, "guest.birthday", "tone-used"));
    }

    String missingForTrust() {
        return guest.trust().missing().stream()
                .map(requirement -> ui.textOf("guest.trust", requirement))
                .collect(Collectors.joining(", "));
    }

    private Node mark(boolean due, String key, String tone) {
        return Layouts.shownIf(due, Layouts.pill(ui.text(key), tone));
    }
}
