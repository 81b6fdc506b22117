package de.lokaltreu.kiosk.cloakroom;

import static de.lokaltreu.desktop.look.Controls.named;
import static de.lokaltreu.desktop.look.Controls.styled;
import static de.lokaltreu.kiosk.touch.TouchLayouts.chip;
import static de.lokaltreu.kiosk.touch.TouchLayouts.column;
import static de.lokaltreu.kiosk.touch.TouchLayouts.growing;
import static de.lokaltreu.kiosk.touch.TouchLayouts.label;
import static de.lokaltreu.kiosk.touch.TouchLayouts.row;
import static de.lokaltreu.kiosk.touch.TouchLayouts.wrapping;

import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.api.club.offline.CloakroomCopy;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeLevel;
import de.lokaltreu.desktop.text.MessageBundle;
import de.lokaltreu.kiosk.club.ClubContext;
import java.util.Objects;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** An item as the cloakroom reads it. */
final class ItemTexts {
    private ItemTexts() {}

    /** The number as large as it can be read from the rail. */
    static Region large(ClubContext club, CloakroomItem item) {
        VBox words = column(Controls.text(description(club, item), "name"), Controls.text(owner(club, item), "muted"));
        if (!item.night().equals(club.night())) {
            words.getChildren().add(earlierNight(club, item));
        }
        Label number = named(
                "item-number",
                label(Integer.toString(item.number()), item.number() < CloakroomCopy.RANGE ? "giant" : "huge"));
        return growing(styled(row(number, growing(styled(words, "beside"))), "card", "item"));
    }

    /** An entry of a list, with the id {@code item-ID}. */
    static Region brief(ClubContext club, CloakroomItem item) {
        FlowPane chips = wrapping(state(club, item));
        if (!item.night().equals(club.night())) {
            chips.getChildren().add(earlierNight(club, item));
        }
        VBox words = styled(
                column(
                        Controls.text(description(club, item), "strong"),
                        Controls.text(owner(club, item), "small"),
                        chips),
                "words");
        return named("item-" + item.id(), row(label(Integer.toString(item.number()), "number"), growing(words)));
    }

    static Label state(ClubContext club, CloakroomItem item) {
        MessageBundle text = club.text;
        return switch (item.state()) {
            case STORED -> chip(NoticeLevel.INFO, Feather.CLOCK, text.get("item.stored", club.time(item.takenInAt())));
            case LOST -> chip(NoticeLevel.DANGER, Feather.HELP_CIRCLE, text.get("item.lost"));
            case HANDED_OUT ->
                chip(
                        NoticeLevel.SUCCESS,
                        Feather.CHECK,
                        text.get("item.handedOut", club.time(Objects.requireNonNull(item.handedOutAt()))));
        };
    }

    private static String description(ClubContext club, CloakroomItem item) {
        return item.description().isEmpty() ? club.text.get("item.fromOtherDevice") : item.description();
    }

    private static String owner(ClubContext club, CloakroomItem item) {
        return item.guest() == null || item.guest().displayName().isEmpty()
                ? club.text.get("item.bySlip")
                : item.guest().displayName();
    }

    /** Numbers begin anew each night, so this one's may also hang on the rail a second time. */
    private static Label earlierNight(ClubContext club, CloakroomItem item) {
        return chip(NoticeLevel.WARNING, Feather.CALENDAR, club.text.get("item.night", club.date(item.night())));
    }
}
