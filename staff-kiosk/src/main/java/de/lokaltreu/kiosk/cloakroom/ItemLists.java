package de.lokaltreu.kiosk.cloakroom;

import static de.lokaltreu.kiosk.touch.TouchLayouts.column;
import static de.lokaltreu.kiosk.touch.TouchLayouts.tile;

import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.api.club.cloakroom.CloakroomRoutes;
import de.lokaltreu.api.club.cloakroom.ItemQuery;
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

    static StationScreen search(ClubContext club, Consumer<CloakroomItem> onTap) {
        TextEntry words = TextEntry.ofText(LONGEST_SEARCH);
        PagedQuery<CloakroomItem> items = new PagedQuery<>(club, matching(club, null), ClubLiveEvent.CLOAKROOM_CHANGED);
        words.text.subscribe(() -> items.ask(matching(club, words.given())));
        ListPane<CloakroomItem> found = new ListPane<CloakroomItem>(
                        club.text.get("items.none"),
                        item -> tile(ItemTexts.brief(club, item), () -> {
                            onTap.accept(item);
                            words.clear();
                        }))
                .showing(club, items);
        return StationScreen.of(SearchPane.view(club, words, club.text.get("items.prompt"), found))
                .typingInto(words);
    }

    static StationScreen left(ClubContext club, Consumer<CloakroomItem> onTap) {
        ObjectProperty<Left> which = new SimpleObjectProperty<>(Left.STORED);
        PagedQuery<CloakroomItem> items =
                new PagedQuery<>(club, remaining(club, which.get()), ClubLiveEvent.CLOAKROOM_CHANGED);
        which.subscribe((before, now) -> items.ask(remaining(club, now)));
        return StationScreen.of(column(
                ChoiceButtons.of("left", List.of(Left.values()), each -> club.text.get("left." + each), which),
                ListPane.<CloakroomItem>tiled(
                                club.text.get("left.none"),
                                320,
                                item -> tile(ItemTexts.brief(club, item), () -> onTap.accept(item)))
                        .showing(club, items)));
    }

    private static PagedQuery.Source<CloakroomItem> matching(ClubContext club, @Nullable String search) {
        return cursor -> club.read(CloakroomRoutes.ITEMS, new ItemQuery(cursor, search, null, null, null));
    }

    private static PagedQuery.Source<CloakroomItem> remaining(ClubContext club, Left which) {
        CloakroomItem.ItemState state =
                which == Left.LOST ? CloakroomItem.ItemState.LOST : CloakroomItem.ItemState.STORED;
        Boolean earlier = which == Left.EARLIER ? true : null;
        return cursor -> club.read(CloakroomRoutes.ITEMS, new ItemQuery(cursor, null, state, earlier, null));
    }
}
