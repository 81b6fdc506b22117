package de.lokaltreu.kiosk.cloakroom;

import static de.lokaltreu.desktop.look.Controls.named;
import static de.lokaltreu.desktop.look.Controls.styled;
import static de.lokaltreu.kiosk.touch.Parts.chip;
import static de.lokaltreu.kiosk.touch.Parts.column;
import static de.lokaltreu.kiosk.touch.Parts.growing;
import static de.lokaltreu.kiosk.touch.Parts.label;
import static de.lokaltreu.kiosk.touch.Parts.row;
import static de.lokaltreu.kiosk.touch.Parts.wrapping;

import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.Tone;
import de.lokaltreu.desktop.text.Messages;
import de.lokaltreu.kiosk.club.Club;
import java.util.Objects;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** An item as the cloakroom reads it. */
final class ItemFacts {
    private ItemFacts() {}

    /** The number as large as it can be read from the rail. */
    static Region large(Club club, CloakroomItem item) {
        VBox words = column(Controls.text(item.description(), "name"), Controls.text(owner(club, item), "muted"));
        if (!item.night().equals(club.night())) {
            words.getChildren().add(earlierNight(club, item));
        }
        Label number = named("item-number", label(Integer.toString(item.number()), "giant"));
        return growing(styled(row(number, growing(styled(words, "beside"))), "card", "item"));
    }

    /** An entry of a list, with the id {@code item-ID}. */
    static Region brief(Club club, CloakroomItem item) {
        FlowPane chips = wrapping(state(club, item));
        if (!item.night().equals(club.night())) {
            chips.getChildren().add(earlierNight(club, item));
        }
        VBox words = styled(
                column(Controls.text(item.description(), "strong"), Controls.text(owner(club, item), "small"), chips),
                "words");
        return named("item-" + item.id(), row(label(Integer.toString(item.number()), "number"), growing(words)));
    }

    static Label state(Club club, CloakroomItem item) {
        Messages text = club.text;
        return switch (item.state()) {
            case STORED -> chip(Tone.INFO, Feather.CLOCK, text.get("item.stored", club.time(item.takenInAt())));
            case LOST -> chip(Tone.DANGER, Feather.HELP_CIRCLE, text.get("item.lost"));
            case HANDED_OUT ->
                chip(
                        Tone.SUCCESS,
                        Feather.CHECK,
                        text.get("item.handedOut", club.time(Objects.requireNonNull(item.handedOutAt()))));
        };
    }

    private static String owner(Club club, CloakroomItem item) {
        return item.guest() == null
                ? club.text.get("item.bySlip")
                : item.guest().displayName();
    }

    /** Numbers begin anew each night, so this one's may also hang on the rail a second time. */
    private static Label earlierNight(Club club, CloakroomItem item) {
        return chip(Tone.WARNING, Feather.CALENDAR, club.text.get("item.night", club.date(item.night())));
    }
}
