package de.lokaltreu.kiosk.cloakroom;

import static de.lokaltreu.kiosk.touch.Parts.column;
import static de.lokaltreu.kiosk.touch.Parts.tile;

import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.api.club.cloakroom.CloakroomRoutes;
import de.lokaltreu.api.club.cloakroom.ItemQuery;
import de.lokaltreu.api.live.LiveEvent;
import de.lokaltreu.kiosk.club.Club;
import de.lokaltreu.kiosk.club.ListPane;
import de.lokaltreu.kiosk.club.Listing;
import de.lokaltreu.kiosk.club.Screen;
import de.lokaltreu.kiosk.club.Search;
import de.lokaltreu.kiosk.touch.Choice;
import de.lokaltreu.kiosk.touch.Entry;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** The cloakroom's two lists: a search of all items, and what is left. */
final class ItemLists {
    private static final int LONGEST_SEARCH = 100;

    private enum Left {
        STORED,
        EARLIER,
        LOST
    }

    private ItemLists() {}

    static Screen search(Club club, Consumer<CloakroomItem> onTap) {
        Entry words = Entry.ofText(LONGEST_SEARCH);
        Listing<CloakroomItem> items = new Listing<>(club, matching(club, null), LiveEvent.CLOAKROOM_CHANGED);
        words.text.subscribe(() -> items.ask(matching(club, words.given())));
        ListPane<CloakroomItem> found = new ListPane<CloakroomItem>(
                        club.text.get("items.none"),
                        item -> tile(ItemFacts.brief(club, item), () -> {
                            onTap.accept(item);
                            words.clear();
                        }))
                .showing(club, items);
        return Screen.of(Search.view(club, words, club.text.get("items.prompt"), found))
                .typingInto(words);
    }

    static Screen left(Club club, Consumer<CloakroomItem> onTap) {
        ObjectProperty<Left> which = new SimpleObjectProperty<>(Left.STORED);
        Listing<CloakroomItem> items = new Listing<>(club, remaining(club, which.get()), LiveEvent.CLOAKROOM_CHANGED);
        which.subscribe((before, now) -> items.ask(remaining(club, now)));
        return Screen.of(column(
                Choice.of("left", List.of(Left.values()), each -> club.text.get("left." + each), which),
                ListPane.<CloakroomItem>tiled(
                                club.text.get("left.none"),
                                320,
                                item -> tile(ItemFacts.brief(club, item), () -> onTap.accept(item)))
                        .showing(club, items)));
    }

    private static Listing.Source<CloakroomItem> matching(Club club, @Nullable String search) {
        return cursor -> club.api.call(CloakroomRoutes.ITEMS, new ItemQuery(cursor, search, null, null));
    }

    private static Listing.Source<CloakroomItem> remaining(Club club, Left which) {
        CloakroomItem.ItemState state =
                which == Left.LOST ? CloakroomItem.ItemState.LOST : CloakroomItem.ItemState.STORED;
        Boolean earlier = which == Left.EARLIER ? true : null;
        return cursor -> club.api.call(CloakroomRoutes.ITEMS, new ItemQuery(cursor, null, state, earlier));
    }
}
