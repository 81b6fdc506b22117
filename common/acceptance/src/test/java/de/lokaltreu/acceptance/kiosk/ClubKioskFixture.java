package de.lokaltreu.acceptance.kiosk;

import de.lokaltreu.acceptance.desktop.Fx;
import de.lokaltreu.api.club.guests.GuestRoutes;
import de.lokaltreu.api.club.orders.NewOrder;
import de.lokaltreu.api.club.orders.Order;
import de.lokaltreu.api.club.orders.OrderRoutes;
import de.lokaltreu.api.club.orders.PaymentWish;
import de.lokaltreu.api.club.orders.Product;
import de.lokaltreu.api.club.settings.BirthdayRules;
import de.lokaltreu.api.club.settings.Features;
import de.lokaltreu.api.club.settings.YouthRules;
import de.lokaltreu.api.devices.DeviceRoutes;
import de.lokaltreu.api.devices.NewDeviceLink;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.api.wire.Links;
import de.lokaltreu.desktop.sound.Sound;
import de.lokaltreu.kiosk.shell.KioskOptions;
import de.lokaltreu.server.testing.TestClub;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestShop;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/** A new club, at nine in the evening of a night of its own. */
abstract class ClubKioskFixture extends KioskFixture {

    LocalDate night;
    TestClub club;
    TestShop owner;

    @BeforeEach
    void openTheClub() {
        night = LocalDate.ofInstant(clock.instant(), TestClub.BERLIN).plusDays(1);
        letPassUntil(night.atTime(21, 0));
        club = TestClub.on(SERVER);
        owner = club.owner();
    }

    void letPassUntil(LocalDateTime moment) {
        letPass(Duration.between(clock.instant(), moment.atZone(TestClub.BERLIN).toInstant()));
    }

    void openStation(Station station) {
        openStation(station, Locale.GERMAN);
    }

    void openStation(Station station, Locale locale) {
        open(pairing(station, "Tablet", locale));
        window.await(".station");
    }

    KioskOptions pairing(Station station, String name, Locale locale) {
        String link = owner.call(DeviceRoutes.CREATE_LINK, new NewDeviceLink(name, station))
                .linkUrl();
        // Without its pin, so that the proxy can tell one request from another.
        Links.Pairing plain =
                Links.readDevice(network.reroute(link).replaceFirst("#.*", "")).orElseThrow();
        return new KioskOptions(KioskDriver.newFolder(), plain, true, false, locale);
    }

    static String passOf(TestMember guest) {
        return guest.call(GuestRoutes.ME).pass();
    }

    Order order(TestMember guest, String table, Product... products) {
        List<NewOrder.Item> items = Stream.of(products)
                .map(product -> new NewOrder.Item(product.id(), 2))
                .toList();
        return guest.call(OrderRoutes.PLACE, new NewOrder(items, table, PaymentWish.CARD, null, null, null));
    }

    void admitMinors() {
        club.withMinimumAge(16).with(new YouthRules(true, "00:00", 15, true, null));
    }

    void celebrateBirthdays() {
        club.with(
                new Features(true, true, true, true, true, true, true, true),
                new BirthdayRules(true, null, 1, true, true, null));
    }

    /** Waits until the sound has been played, and forgets all up to then. */
    static void awaitSound(List<byte[]> played, Sound sound) {
        byte[] samples = sound.samples();
        Fx.await().alias(sound.name()).until(() -> played.stream().anyMatch(each -> Arrays.equals(each, samples)));
        played.clear();
    }
}
