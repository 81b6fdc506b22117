package de.lokaltreu.kiosk.cloakroom;

import static de.lokaltreu.desktop.look.Controls.named;
import static de.lokaltreu.kiosk.touch.TouchLayouts.tile;

import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.api.club.cloakroom.CloakroomRoutes;
import de.lokaltreu.api.club.cloakroom.ItemQuery;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.kiosk.club.ClubContext;
import de.lokaltreu.kiosk.club.ListPane;
import de.lokaltreu.kiosk.club.PagedQuery;
import de.lokaltreu.kiosk.club.StationNavigator;
import de.lokaltreu.kiosk.club.StationScreen;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;

/** What a guest has at the cloakroom, for one who shows her pass in place of a ticket. */
final class GuestItemsSheet {
    private final StationNavigator navigator;
    private final PagedQuery<CloakroomItem> items;
    private final StationScreen screen;

    GuestItemsSheet(StationNavigator navigator, Consumer<CloakroomItem> onTap, Consumer<String> onScan) {
        this.navigator = navigator;
        ClubContext club = navigator.club;
        items = new PagedQuery<>(club, cursor -> Page.whole(List.of()), ClubLiveEvent.CLOAKROOM_CHANGED);
        ListPane<CloakroomItem> list = ListPane.<CloakroomItem>tiled(
                        club.text.get("guestItems.none"),
                        320,
                        item -> tile(ItemTexts.brief(club, item), () -> onTap.accept(item)))
                .showing(club, items);
        screen = StationScreen.of(named("guest-items", navigator.sheet(club.text.get("guestItems.title"), list)))
                .scanning(onScan);
    }

    void open(UUID guest) {
        // The last guest's items must not show, even for a moment.
        items.reading.accept(null);
        items.ask(cursor -> Page.whole(PagedQuery.all(page ->
                        navigator.club.read(CloakroomRoutes.ITEMS, new ItemQuery(page, null, null, null, guest)))
                .items()
                .stream()
                .filter(item -> item.handedOutAt() == null)
                .toList()));
        navigator.close(screen.view());
        navigator.open(screen);
    }
}
