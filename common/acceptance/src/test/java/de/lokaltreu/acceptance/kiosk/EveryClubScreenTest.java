package de.lokaltreu.acceptance.kiosk;

import de.lokaltreu.acceptance.desktop.Screenshots;
import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.api.club.cloakroom.CloakroomRoutes;
import de.lokaltreu.api.club.guests.GuestRoutes;
import de.lokaltreu.api.club.guests.Preferences;
import de.lokaltreu.api.club.orders.Category;
import de.lokaltreu.api.club.orders.Product;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.server.testing.TestClub;
import de.lokaltreu.server.testing.TestMember;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Walks through each station with the longest names: either way up, no text is cut off or covers another. */
@Tag("slow")
class EveryClubScreenTest extends ClubKioskFixture {
    private static final String LONG_NAME = "Maximiliane Müller-Lüdenscheidt von Hohenzollern";

    private String language;

    @ParameterizedTest
    @ValueSource(strings = {"de", "en"})
    void door(String shown) {
        admitMinors();
        celebrateBirthdays();
        owner.withAreas(AreaName.CLUB, AreaName.STAMPS);
        TestMember teen = club.guest(LONG_NAME, night.minusYears(16));
        teen.call(GuestRoutes.SET_PHOTO, new Binary("image/png", Screenshots.logo()));
        open(Station.DOOR, shown);
        DoorDriver door = kiosk.door();
        look("door-ready", "#no-camera");
        plugInCamera();
        door.checkIn(passOf(teen));
        window.click("#check-id");
        look("door-id", "#id-seen");
        window.click("#id-seen");
        look("door-admitted", "#fast-lane");
        window.click("#companion");
        look("door-companion", "#by-name");
        window.click("#back");
        door.openFile();
        look("door-file", "#trust");
        window.click("#confirm-phone");
        look("door-phone", "#it-rang");
        window.click("#back");
        window.click("#bar");
        look("door-bar", "#bar-now");

        letPassUntil(night.plusDays(1).atTime(0, 5));
        door.awaitSought(teen.accountId());
        look("door-curfew", "#curfew-banner");
        door.checkIn(passOf(teen));
        look("door-refused", "#companion");
        door.tab("guests");
        look("door-guests", "#guest-" + teen.accountId());
        door.entranceCode();
        look("door-entrance", "#entrance-qr");
        door.checkOut(passOf(teen));
        door.tab("recent");
        look("door-recent", "#undo-" + teen.accountId());
        door.openFile("Maxi", teen.accountId());
        door.bar("Hat die Nebelmaschine entführt");
        look("door-barred", "#lift-bar");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "en"})
    void barAndWaiter(String shown) {
        Product beer = club.product("Naturtrübes Kellerbier aus dem Holzfass, 0,5 l", Category.BEER, 450);
        Product gin = club.product("Gin Tonic", Category.SPIRITS, 1250);
        club.product("Helles", Category.BEER, 420);
        Stream.of(Category.WINE, Category.SOFTDRINKS, Category.FOOD, Category.OTHER)
                .forEach(category -> club.product("Etwas", category, 300));
        int number = order(club.guestInside(LONG_NAME, 24), "Empore 12", gin).number();
        open(Station.BAR, shown);
        kiosk.bar().take(number);
        letPass(Duration.ofMinutes(12));
        window.awaitText("12 min");
        look("bar-queue", "#order-" + number);
        kiosk.bar().setSoldOut(beer, true);
        look("bar-stock", ".sold-out");
        kiosk.bar().setSoldOut(beer, false);

        open(Station.WAITER, shown);
        kiosk.waiter().choose(gin, beer, beer);
        look("waiter-take", "#proceed");
        kiosk.waiter().forTable("12");
        look("waiter-send", "#place");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "en"})
    void cloakroomAndDj(String shown) {
        celebrateBirthdays();
        TestMember guest = club.guestInside(LONG_NAME, night.minusYears(24));
        guest.call(GuestRoutes.CHANGE_PREFERENCES, new Preferences("de", true, false));
        open(Station.CLOAKROOM, shown);
        CloakroomDriver cloakroom = kiosk.cloakroom();
        cloakroom.takeIn("dunkelblau mit Kunstfellkapuze", passOf(guest));
        look("cloakroom-taken", "#one-more");
        CloakroomItem item = guest.call(CloakroomRoutes.OWN).items().get(0);
        cloakroom.tab("items");
        look("cloakroom-search", "#item-" + item.id());
        window.click("#item-" + item.id());
        look("cloakroom-item", "#mark-lost");
        kiosk.printer().unplug();
        window.click("#print-again");
        look("cloakroom-slip", "#slip-qr");
        cloakroom.handOut(item.ticket());
        look("cloakroom-out", "#item-number");

        open(Station.DJ, shown);
        look("dj-light", "#light-preview");
        kiosk.dj().tab("message");
        look("dj-message", "#send-message");
        kiosk.dj().tab("countdown");
        look("dj-countdown", "#send-countdown");
        kiosk.dj().aimAt(TestClub.joinParty(guest));
        look("dj-party", ".party");
        kiosk.dj().draw(1, "Zwei Freikarten");
        look("dj-lottery", "#drawn");
        kiosk.dj().tab("birthdays");
        look("dj", ".birthday");
    }

    private void open(Station station, String shown) {
        language = shown;
        openStation(station, Locale.forLanguageTag(shown));
    }

    private void look(String screen, String sign) {
        inspect(screen + "-" + language, sign);
    }
}
