package de.lokaltreu.kiosk.door;

import static de.lokaltreu.desktop.look.Controls.shownWhile;
import static de.lokaltreu.kiosk.touch.Parts.inScene;

import de.lokaltreu.api.club.door.CheckIn;
import de.lokaltreu.api.club.door.CheckOut;
import de.lokaltreu.desktop.look.Split;
import de.lokaltreu.kiosk.club.Club;
import de.lokaltreu.kiosk.club.ClubStation;
import de.lokaltreu.kiosk.club.Deck;
import de.lokaltreu.kiosk.club.Screen;
import de.lokaltreu.kiosk.station.RunningStation;
import de.lokaltreu.kiosk.station.Workplace;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;

/** The door: guests in and out, their files, and the minors to look for. */
public final class DoorStation {
    private final Deck deck;
    private final Club club;
    private final Door door;
    private final GuestActions actions;
    private final GuestSheet files;
    private final Screen entry;
    private final Screen exit;

    private DoorStation(Deck deck) {
        this.deck = deck;
        club = deck.club;
        door = new Door(club);
        door.state.wantedWhile(inScene(deck));
        Portraits portraits = new Portraits(club);
        actions = new GuestActions(deck, door, new StampSheet(deck, door));
        files = new GuestSheet(deck, door, actions, portraits);
        VerdictView verdicts = new VerdictView(deck, actions, portraits, files::open);
        entry = Screen.of(gate(verdicts.entries(door.verdict))).scanning(pass -> door.checkIn(CheckIn.byPass(pass)));
        exit = Screen.of(gate(verdicts.exits(door.departed))).scanning(pass -> door.checkOut(new CheckOut(pass, null)));
    }

    public static RunningStation at(Workplace place) {
        return new ClubStation(place, features -> true, deck -> new DoorStation(deck).furnish());
    }

    private void furnish() {
        deck.addTab("in", Feather.LOG_IN, entry);
        deck.addTab("out", Feather.LOG_OUT, exit);
        deck.addTab(
                "guests", Feather.SEARCH, GuestSearch.ofAll(club, files::open).scanning(files::openByPass));
        new Curfew(deck, door, files::open).addTab();
        Screen entrance = EntranceSheet.of(deck);
        shownWhile(
                club.settings.value().map(rules -> rules.features().selfCheckIn()),
                deck.addShortcut("entrance", Feather.MAXIMIZE, () -> deck.open(entrance)));
        door.verdict.subscribe(verdict -> {
            if (verdict != null) {
                deck.select(entry);
            }
        });
    }

    private Node gate(Node outcome) {
        Region camera = deck.camera(club.text.get("door.prompt"));
        return new Split(outcome, new Split(camera, HeadCount.of(club, door), 0.52), 0.71);
    }
}
