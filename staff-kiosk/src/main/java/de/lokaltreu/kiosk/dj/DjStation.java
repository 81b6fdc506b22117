package de.lokaltreu.kiosk.dj;

import static de.lokaltreu.desktop.look.Controls.named;
import static de.lokaltreu.desktop.look.Controls.shownWhile;
import static de.lokaltreu.desktop.look.Controls.styled;
import static de.lokaltreu.kiosk.touch.Parts.column;
import static de.lokaltreu.kiosk.touch.Parts.inScene;
import static de.lokaltreu.kiosk.touch.Parts.label;
import static de.lokaltreu.kiosk.touch.Parts.row;

import de.lokaltreu.api.club.birthdays.BirthdayRoutes;
import de.lokaltreu.api.club.birthdays.Floor;
import de.lokaltreu.api.live.LiveEvent;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.Notice;
import de.lokaltreu.desktop.look.Split;
import de.lokaltreu.desktop.look.Tone;
import de.lokaltreu.desktop.text.Messages;
import de.lokaltreu.kiosk.club.Club;
import de.lokaltreu.kiosk.club.ClubStation;
import de.lokaltreu.kiosk.club.Deck;
import de.lokaltreu.kiosk.club.ListPane;
import de.lokaltreu.kiosk.club.Reading;
import de.lokaltreu.kiosk.club.Screen;
import de.lokaltreu.kiosk.station.RunningStation;
import de.lokaltreu.kiosk.station.Workplace;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The DJ's view of the floor: how many are inside, and whose birthday may be announced. */
public final class DjStation {

    private DjStation() {}

    public static RunningStation at(Workplace place) {
        return new ClubStation(place, features -> true, DjStation::furnish);
    }

    private static void furnish(Deck deck) {
        Club club = deck.club;
        Messages text = club.text;
        Reading<Floor> floor = club.follow(() -> club.api.call(BirthdayRoutes.FLOOR), LiveEvent.DOOR_CHANGED);
        floor.wantedWhile(inScene(deck));
        Label count = named(
                "head-count",
                label(
                        floor.value()
                                .map(now -> text.get("dj.count", now.inside()))
                                .orElse("…"),
                        "giant"));
        ObservableValue<Boolean> announced = club.settings
                .value()
                .map(rules -> rules.features().birthdays() && rules.birthdays().announcement());
        ListPane<Person> birthdays =
                new ListPane<>(text.get("dj.nobody"), DjStation::birthday).showing(club, floor, Floor::birthdays);
        Notice off = named("birthdays-off", new Notice(Tone.INFO, ""));
        off.textProperty().bind(announced.map(on -> on ? "" : text.get("dj.off")));
        deck.select(Screen.of(new Split(
                styled(column(count, label(text.get("dj.inside"), "title")), "card", "centred"),
                column(label(text.get("dj.birthdays"), "title"), off, shownWhile(announced, birthdays)),
                0.4)));
    }

    private static Node birthday(Person guest) {
        return styled(row(new FontIcon(Feather.GIFT), Controls.text(guest.displayName(), "name")), "card", "birthday");
    }
}
