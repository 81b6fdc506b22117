package de.lokaltreu.kiosk.door;

import static de.lokaltreu.kiosk.touch.TouchLayouts.tile;

import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.club.door.GuestQuery;
import de.lokaltreu.kiosk.club.ClubContext;
import de.lokaltreu.kiosk.club.ListPane;
import de.lokaltreu.kiosk.club.PagedQuery;
import de.lokaltreu.kiosk.club.SearchPane;
import de.lokaltreu.kiosk.club.StationScreen;
import de.lokaltreu.kiosk.touch.ChoiceButtons;
import de.lokaltreu.kiosk.touch.TextEntry;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** Finds guests by name, for when a phone is dead. */
final class GuestSearch {
    private static final int LONGEST_NAME = 50;

    private enum Among {
        ALL(null),
        INSIDE(GuestQuery.GuestFilter.INSIDE),
        MINORS(GuestQuery.GuestFilter.MINORS_INSIDE),
        BARRED(GuestQuery.GuestFilter.BARRED);

        private final GuestQuery.@Nullable GuestFilter filter;

        Among(GuestQuery.@Nullable GuestFilter filter) {
            this.filter = filter;
        }
    }

    private final ClubContext club;
    private final TextEntry name = TextEntry.ofText(LONGEST_NAME);
    private final ObjectProperty<Among> among;
    private final ListPane<GuestFile> found;

    private GuestSearch(ClubContext club, Among first, Consumer<GuestFile> onTap) {
        this.club = club;
        among = new SimpleObjectProperty<>(first);
        PagedQuery<GuestFile> guests = new PagedQuery<>(club, source(), ClubLiveEvent.DOOR_CHANGED);
        name.text.subscribe(() -> guests.ask(source()));
        among.addListener((property, before, now) -> guests.ask(source()));
        found = new ListPane<GuestFile>(
                        club.text.get("guests.none"),
                        guest -> tile(GuestDetails.brief(club, guest), () -> {
                            onTap.accept(guest);
                            name.clear();
                        }))
                .showing(club, guests);
    }

    static StationScreen ofAll(ClubContext club, Consumer<GuestFile> onTap) {
        GuestSearch search = new GuestSearch(club, Among.ALL, onTap);
        return search.screen(ChoiceButtons.of(
                "among", List.of(Among.values()), each -> club.text.get("guests." + each), search.among));
    }

    static StationScreen ofThoseInside(ClubContext club, Consumer<GuestFile> onTap) {
        return new GuestSearch(club, Among.INSIDE, onTap).screen();
    }

    private StationScreen screen(Node... filters) {
        return StationScreen.of(SearchPane.view(club, name, club.text.get("guests.prompt"), found, filters))
                .typingInto(name);
    }

    private PagedQuery.Source<GuestFile> source() {
        String search = name.given();
        GuestQuery.GuestFilter only = among.get().filter;
        return cursor -> club.read(DoorRoutes.GUESTS, new GuestQuery(cursor, search, only));
    }
}
