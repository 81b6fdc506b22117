package de.lokaltreu.kiosk.cloakroom;

import static de.lokaltreu.desktop.look.Controls.button;
import static de.lokaltreu.desktop.look.Controls.named;
import static de.lokaltreu.desktop.look.Controls.styled;
import static de.lokaltreu.kiosk.touch.TouchLayouts.column;
import static de.lokaltreu.kiosk.touch.TouchLayouts.evenly;
import static de.lokaltreu.kiosk.touch.TouchLayouts.tile;

import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.api.club.cloakroom.CloakroomRoutes;
import de.lokaltreu.api.club.cloakroom.NameQuery;
import de.lokaltreu.api.club.cloakroom.NewItem;
import de.lokaltreu.api.club.cloakroom.Ticket;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.ResponsiveSplit;
import de.lokaltreu.desktop.text.MessageBundle;
import de.lokaltreu.kiosk.club.ClubContext;
import de.lokaltreu.kiosk.club.ListPane;
import de.lokaltreu.kiosk.club.OutcomeSignal;
import de.lokaltreu.kiosk.club.PagedQuery;
import de.lokaltreu.kiosk.club.SearchPane;
import de.lokaltreu.kiosk.club.StationNavigator;
import de.lokaltreu.kiosk.club.StationScreen;
import de.lokaltreu.kiosk.club.TextSheet;
import de.lokaltreu.kiosk.touch.ChoiceButtons;
import de.lokaltreu.kiosk.touch.TextEntry;
import de.lokaltreu.kiosk.touch.TouchLayouts;
import java.util.List;
import java.util.UUID;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Taking in: say what it is, then scan the guest's pass, find the name, or print a slip. */
final class TakeInView {
    private static final int LONGEST_NOTE = 80;
    private static final int LONGEST_NAME = 50;

    private enum Kind {
        JACKET,
        COAT,
        BAG,
        OTHER
    }

    private final StationNavigator navigator;
    private final ClubContext club;
    private final MessageBundle text;
    private final CloakroomStationModel cloakroom;
    private final TicketPrinter slips;
    private final ObjectProperty<Kind> kind = new SimpleObjectProperty<>(Kind.JACKET);
    private final TextEntry note = TextEntry.ofText(LONGEST_NOTE);

    TakeInView(StationNavigator navigator, CloakroomStationModel cloakroom, TicketPrinter slips) {
        this.navigator = navigator;
        this.club = navigator.club;
        this.text = club.text;
        this.cloakroom = cloakroom;
        this.slips = slips;
    }

    StationScreen screen() {
        StationScreen noting = TextSheet.of(navigator, text.get("takeIn.note"), note);
        Button describe = named("describe", button("", Feather.EDIT_3, () -> navigator.open(noting)));
        describe.textProperty().bind(note.text.map(typed -> typed.isEmpty() ? text.get("takeIn.note") : typed));
        Node waiting = navigator.waiting(Feather.DOWNLOAD, text.get("takeIn.title"), text.get("takeIn.advice"));
        VBox item = column(
                ChoiceButtons.of("kind", List.of(Kind.values()), each -> text.get("kind." + each), kind),
                styled(evenly(describe), "note"),
                TouchLayouts.either(cloakroom.takenIn, this::taken, waiting));

        StationScreen names = byName();
        Button search = named("by-name", button(text.get("club.byName"), Feather.SEARCH, () -> navigator.open(names)));
        Button slip = named(
                "with-slip",
                navigator.sending(button(text.get("takeIn.slip"), Feather.PRINTER, () -> takeIn(null, null))));
        VBox owner = column(navigator.camera(text.get("takeIn.prompt")), styled(evenly(search, slip), "deeds"));
        return StationScreen.of(new ResponsiveSplit(item, owner, 0.62)).scanning(this::scanned);
    }

    private Node taken(CloakroomItem item) {
        Person guest = item.guest();
        Button again = guest == null
                ? named("print-again", button(text.get("slip.again"), Feather.PRINTER, () -> slips.print(item)))
                : named(
                        "one-more",
                        navigator.sending(
                                button(text.get("takeIn.oneMore"), Feather.PLUS, () -> takeIn(null, guest.id()))));
        return column(OutcomeSignal.YES.band(text.get("takeIn.done"), ""), ItemTexts.large(club, item), evenly(again));
    }

    /** A ticket is not handed out from here: the phone of a guest who has just left a coat shows one. */
    private void scanned(String code) {
        if (CloakroomStationModel.isTicket(code)) {
            club.requests.report(text.get("takeIn.isTicket"));
        } else {
            takeIn(code, null);
        }
    }

    private void takeIn(@Nullable String pass, @Nullable UUID guest) {
        cloakroom.takeIn(new NewItem(description(), pass, guest, UUID.randomUUID()), item -> {
            note.clear();
            kind.set(Kind.JACKET);
            // Without the server, no ticket reaches the guest's phone.
            if (item.guest() == null || Ticket.offlineNumber(item.ticket()).isPresent()) {
                slips.print(item);
            }
        });
    }

    private String description() {
        String name = text.get("kind." + kind.get());
        if (note.given() == null) {
            return name;
        }
        return kind.get() == Kind.OTHER ? note.stripped() : name + ", " + note.stripped();
    }

    private StationScreen byName() {
        TextEntry name = TextEntry.ofText(LONGEST_NAME);
        PagedQuery<Person> guests = new PagedQuery<>(club, called(null), ClubLiveEvent.DOOR_CHANGED);
        name.text.subscribe(() -> guests.ask(called(name.given())));
        ListPane<Person> found = new ListPane<Person>(
                        text.get("takeIn.nobody"),
                        guest -> tile(
                                named("guest-" + guest.id(), column(Controls.text(guest.displayName(), "strong"))),
                                () -> {
                                    navigator.back();
                                    name.clear();
                                    takeIn(null, guest.id());
                                }))
                .showing(club, guests);
        return navigator.framed(
                text.get("takeIn.whose"),
                StationScreen.of(SearchPane.view(club, name, text.get("guests.prompt"), found))
                        .typingInto(name));
    }

    private PagedQuery.Source<Person> called(@Nullable String name) {
        return cursor -> name == null ? Page.whole(List.of()) : club.read(CloakroomRoutes.GUESTS, new NameQuery(name));
    }
}
