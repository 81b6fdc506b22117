package de.lokaltreu.kiosk.cloakroom;

import de.lokaltreu.api.club.settings.Features;
import de.lokaltreu.kiosk.cloakroom.offline.OfflineCloakroom;
import de.lokaltreu.kiosk.club.ClubStation;
import de.lokaltreu.kiosk.club.StationNavigator;
import de.lokaltreu.kiosk.club.StationScreen;
import de.lokaltreu.kiosk.station.RunningStation;
import de.lokaltreu.kiosk.station.StationContext;
import org.kordamp.ikonli.feather.Feather;

/** The cloakroom: taking in, handing out, and finding what has no ticket. */
public final class CloakroomStation {
    private CloakroomStation() {}

    public static RunningStation at(StationContext context) {
        return new ClubStation(context, Features::cloakroom, CloakroomStation::addScreens, new OfflineCloakroom());
    }

    private static void addScreens(StationNavigator navigator) {
        CloakroomStationModel cloakroom = new CloakroomStationModel(navigator.club);
        TicketPrinter slips = new TicketPrinter(navigator);
        StationScreen handingOut = HandOutView.of(navigator, cloakroom);
        ItemSheet sheet = new ItemSheet(navigator, cloakroom, slips);
        navigator.addTab("take-in", Feather.DOWNLOAD, new TakeInView(navigator, cloakroom, slips).screen());
        navigator.addTab("hand-out", Feather.UPLOAD, handingOut);
        navigator.addTab(
                "items",
                Feather.SEARCH,
                ItemLists.search(navigator.club, sheet::open).scanning(cloakroom::handOut));
        navigator.addTab(
                "left",
                Feather.ARCHIVE,
                ItemLists.left(navigator.club, sheet::open).scanning(cloakroom::handOut));
        GuestItemsSheet guestItems = new GuestItemsSheet(navigator, sheet::open, cloakroom::handOut);
        cloakroom.passHolder.subscribe(guest -> {
            if (guest != null) {
                guestItems.open(guest);
            }
        });
        cloakroom.handOut.subscribe(outcome -> {
            if (outcome != null) {
                navigator.select(handingOut);
            }
        });
    }
}
