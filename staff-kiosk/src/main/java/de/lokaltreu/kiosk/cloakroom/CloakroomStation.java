package de.lokaltreu.kiosk.cloakroom;

import de.lokaltreu.api.club.settings.Features;
import de.lokaltreu.kiosk.club.ClubStation;
import de.lokaltreu.kiosk.club.Deck;
import de.lokaltreu.kiosk.club.Screen;
import de.lokaltreu.kiosk.station.RunningStation;
import de.lokaltreu.kiosk.station.Workplace;
import org.kordamp.ikonli.feather.Feather;

/** The cloakroom: taking in, handing out, and finding what has no ticket. */
public final class CloakroomStation {
    private CloakroomStation() {}

    public static RunningStation at(Workplace place) {
        return new ClubStation(place, Features::cloakroom, CloakroomStation::furnish);
    }

    private static void furnish(Deck deck) {
        Cloakroom cloakroom = new Cloakroom(deck.club);
        Slips slips = new Slips(deck);
        Screen handingOut = HandOutView.of(deck, cloakroom);
        ItemSheet sheet = new ItemSheet(deck, cloakroom, slips);
        deck.addTab("take-in", Feather.DOWNLOAD, new TakeInView(deck, cloakroom, slips).screen());
        deck.addTab("hand-out", Feather.UPLOAD, handingOut);
        deck.addTab(
                "items",
                Feather.SEARCH,
                ItemLists.search(deck.club, sheet::open).scanning(cloakroom::handOut));
        deck.addTab(
                "left", Feather.ARCHIVE, ItemLists.left(deck.club, sheet::open).scanning(cloakroom::handOut));
        cloakroom.handOut.subscribe(outcome -> {
            if (outcome != null) {
                deck.select(handingOut);
            }
        });
    }
}
