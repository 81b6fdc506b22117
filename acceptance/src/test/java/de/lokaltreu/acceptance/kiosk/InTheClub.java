package de.lokaltreu.acceptance.kiosk;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.acceptance.desktop.Fx;
import de.lokaltreu.api.club.door.CheckIn;
import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.club.door.Verdict;
import de.lokaltreu.api.club.door.Verification;
import de.lokaltreu.api.club.guests.GuestRoutes;
import de.lokaltreu.api.club.orders.Category;
import de.lokaltreu.api.club.orders.NewOrder;
import de.lokaltreu.api.club.orders.Order;
import de.lokaltreu.api.club.orders.OrderRoutes;
import de.lokaltreu.api.club.orders.PaymentWish;
import de.lokaltreu.api.club.orders.Product;
import de.lokaltreu.api.club.orders.ProductDetails;
import de.lokaltreu.api.club.settings.BirthdayRules;
import de.lokaltreu.api.club.settings.ClubRoutes;
import de.lokaltreu.api.club.settings.ClubSettingsChange;
import de.lokaltreu.api.club.settings.DoorRules;
import de.lokaltreu.api.club.settings.Features;
import de.lokaltreu.api.club.settings.YouthRules;
import de.lokaltreu.api.devices.DeviceRoutes;
import de.lokaltreu.api.devices.NewDeviceLink;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.api.wire.Links;
import de.lokaltreu.desktop.sound.Sound;
import de.lokaltreu.kiosk.shell.Options;
import de.lokaltreu.server.testing.TestClub;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestShop;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/** A new club, at nine in the evening of a night of its own. */
abstract class InTheClub extends AtAKiosk {
    static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    LocalDate night;
    TestClub club;
    TestShop owner;

    @BeforeEach
    void openTheClub() {
        night = LocalDate.ofInstant(clock.instant(), BERLIN).plusDays(1);
        letPassUntil(night.atTime(21, 0));
        club = TestClub.on(SERVER);
        owner = club.owner();
    }

    void letPassUntil(LocalDateTime moment) {
        letPass(Duration.between(clock.instant(), moment.atZone(BERLIN).toInstant()));
    }

    void openStation(Station station) {
        openStation(station, Locale.GERMAN);
    }

    void openStation(Station station, Locale locale) {
        String link = owner.call(DeviceRoutes.CREATE_LINK, new NewDeviceLink("Tablet", station))
                .linkUrl();
        // Without its pin, so that the cable can tell one request from another.
        Links.Pairing plain =
                Links.readDevice(cable.reroute(link).replaceFirst("#.*", "")).orElseThrow();
        open(new Options(KioskDriver.newFolder(), plain, true, false, locale));
        window.await(".deck");
    }

    /** Not near a birthday. */
    LocalDate born(int age) {
        return night.minusYears(age).minusMonths(3);
    }

    TestMember guest(String name, int age) {
        return guest(name, born(age));
    }

    TestMember guest(String name, LocalDate dateOfBirth) {
        return club.guest(name, dateOfBirth);
    }

    /** With the ID checked. */
    TestMember guestInside(String name, LocalDate dateOfBirth) {
        TestMember guest = guest(name, dateOfBirth);
        owner.callOn(guest.accountId(), DoorRoutes.VERIFY, new Verification(dateOfBirth, null));
        assertThat(owner.call(DoorRoutes.CHECK_IN, CheckIn.byName(guest.accountId()))
                        .verdict())
                .isEqualTo(Verdict.Outcome.ADMITTED);
        return guest;
    }

    static String passOf(TestMember guest) {
        return guest.call(GuestRoutes.ME).pass();
    }

    GuestFile fileOf(TestMember guest) {
        return owner.callOn(guest.accountId(), DoorRoutes.GUEST);
    }

    Product product(String name, Category category, int priceCents) {
        return owner.call(
                OrderRoutes.ADD_PRODUCT, new ProductDetails(name, category, priceCents, null, null, null, null));
    }

    Order order(TestMember guest, String table, Product... products) {
        List<NewOrder.Item> items = Stream.of(products)
                .map(product -> new NewOrder.Item(product.id(), 2))
                .toList();
        return guest.call(OrderRoutes.PLACE, new NewOrder(items, table, PaymentWish.CARD, null, null, null));
    }

    void set(DoorRules rules) {
        owner.call(ClubRoutes.CHANGE_SETTINGS, new ClubSettingsChange(null, null, rules, null, null, null, null));
    }

    void set(Features features) {
        owner.call(ClubRoutes.CHANGE_SETTINGS, new ClubSettingsChange(null, features, null, null, null, null, null));
    }

    void admitMinors() {
        owner.call(
                ClubRoutes.CHANGE_SETTINGS,
                new ClubSettingsChange(
                        null,
                        null,
                        new DoorRules(null, 16, false, 6),
                        new YouthRules(true, "00:00", 15, true),
                        null,
                        null,
                        null));
    }

    void celebrateBirthdays() {
        owner.call(
                ClubRoutes.CHANGE_SETTINGS,
                new ClubSettingsChange(
                        null,
                        new Features(true, true, true, true, true),
                        null,
                        null,
                        null,
                        null,
                        new BirthdayRules(true, null, 1, true, true, null)));
    }

    /** As the kiosk shows it. */
    static String timeOf(Instant moment) {
        return DateTimeFormatter.ofPattern("HH:mm").format(moment.atZone(ZoneId.systemDefault()));
    }

    /** Waits until the sound has been played, and forgets all up to then. */
    static void awaitSound(List<byte[]> played, Sound sound) {
        byte[] samples = sound.samples();
        Fx.await().alias(sound.name()).until(() -> played.stream().anyMatch(each -> Arrays.equals(each, samples)));
        played.clear();
    }
}
