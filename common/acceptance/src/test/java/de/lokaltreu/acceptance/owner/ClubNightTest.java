package de.lokaltreu.acceptance.owner;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.acceptance.desktop.Fx;
import de.lokaltreu.acceptance.desktop.Screenshots;
import de.lokaltreu.acceptance.owner.ClubDriver.Figure;
import de.lokaltreu.acceptance.owner.ClubDriver.View;
import de.lokaltreu.api.club.birthdays.BirthdayRoutes;
import de.lokaltreu.api.club.birthdays.Booking;
import de.lokaltreu.api.club.birthdays.NewBooking;
import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.api.club.cloakroom.CloakroomRoutes;
import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.SelfCheckIn;
import de.lokaltreu.api.club.door.Verdict;
import de.lokaltreu.api.club.door.WalkIns;
import de.lokaltreu.api.club.guests.Guest;
import de.lokaltreu.api.club.guests.GuestRoutes;
import de.lokaltreu.api.club.guests.Preferences;
import de.lokaltreu.api.club.offline.DoorAction;
import de.lokaltreu.api.club.offline.OfflineRoutes;
import de.lokaltreu.api.club.orders.Category;
import de.lokaltreu.api.club.orders.Order;
import de.lokaltreu.api.club.orders.OrderQuery;
import de.lokaltreu.api.club.orders.OrderRoutes;
import de.lokaltreu.api.club.orders.OrderStatus;
import de.lokaltreu.api.club.orders.Product;
import de.lokaltreu.api.club.settings.BirthdayRules;
import de.lokaltreu.api.events.EventQuery;
import de.lokaltreu.api.events.EventRoutes;
import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.server.testing.TestMember;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Locale;
import java.util.UUID;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.image.ImageView;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** An admin does each station's job. */
class ClubNightTest extends ClubAppFixture {
    @Test
    void aGuestIsCheckedTrustedAndBarredFromTheFile() {
        TestMember mira = scene.guest(MIRA, 17);
        mira.call(GuestRoutes.SET_PHOTO, new Binary("image/png", Screenshots.logo()));
        signIn(boss);

        club.openGuest(MIRA);
        assertThat(club.checkIn()).isEqualTo("Kein Einlass: unter dem Mindestalter");
        window.awaitText("bestätigte Handynummer, Ausweisprüfung, Mindestalter");
        assertThat(window.read("#guest-trust", Node.class, Node::isDisabled)).isTrue();
        window.click("#guest-verify");
        window.fill("#guest-verify-date", "30.02.2010");
        app.confirm();
        assertThat(app.complaint()).contains("Geburtsdatum wie");
        window.fill("#guest-verify-date", "14032013");
        inspect("verify", "Heute 18 Jahre alt");
        app.submit();
        assertThat(club.checkIn()).isEqualTo("Eingelassen");

        window.click("#guest-ring");
        window.fill("#guest-ring-number", "0151 23456789");
        app.submit();
        window.click("#guest-trust");
        app.submit();
        window.await("Vertraut");
        window.screenshot("owner-club-guests");
        assertThat(mira.call(GuestRoutes.ME))
                .extracting(Guest::age, Guest::trusted, Guest::inside, Guest::phone)
                .containsExactly(18, true, true, "+4915123456789");

        window.click("#guest-bar");
        app.confirm();
        assertThat(app.complaint()).contains("Grund");
        window.fill("#guest-bar-reason", "Hat die Nebelmaschine entführt.");
        window.click("#guest-bar-ends");
        app.pickDay("#guest-bar-day", TONIGHT.plusDays(1));
        window.screenshot("owner-club-bar");
        app.submit();
        assertThat(scene.file(mira).barred().until()).isEqualTo("2031-03-16T11:00:00Z");
        window.awaitGone("#guest-checkIn");
        assertThat(window.shows("Vertraut")).isFalse();
        window.screenshot("owner-club-barred");
        window.click("#guest-liftBar");
        app.submit();
        assertThat(scene.file(mira).barred()).isNull();
    }

    @Test
    void aProductIsAddedOrderedAndServed() throws IOException {
        TestMember mira = scene.guestInside(MIRA, 30);
        signIn(boss);

        club.addProduct(GIN, Category.SPIRITS, "9,5");
        window.click("#product-change");
        club.pick("#product-minAge", "ab 16");
        app.confirm();
        inspect("product", "§ 9 JuSchG");
        app.cancel();
        app.choosePicture("#product-picture", Files.writeString(data.resolve("kein.png"), "kein Bild"));
        assertThat(app.complaint()).isEqualTo(CoreError.PICTURE_INVALID.sentence(Locale.GERMAN));
        app.choosePicture("#product-picture", Files.write(data.resolve("gin.png"), Screenshots.logo()));
        Fx.await()
                .until(() -> window.read(
                        "#product-photo",
                        Parent.class,
                        badge -> badge.getChildrenUnmodifiable().stream()
                                .anyMatch(part -> part instanceof ImageView view && view.getImage() != null)));
        inspect("products", "ab 18 · mit Ausweis");
        Product gin = boss.call(OrderRoutes.PRODUCTS).items().get(0);
        assertThat(gin)
                .extracting(Product::priceCents, Product::minAge, Product::requiresAgeVerification)
                .containsExactly(950, 18, true);

        club.goTo(View.ORDERS);
        window.awaitText("Keine Bestellungen");
        order(mira, gin, 2);
        inspect("orders", "2 × " + GIN);
        club.serveOrder();
        window.awaitText("Keine Bestellungen");
        assertThat(mira.call(OrderRoutes.OWN, new PageQuery(null)).items())
                .extracting(Order::status)
                .containsExactly(OrderStatus.SERVED);

        club.goTo(View.WAITER);
        window.click("#waiter-more");
        window.click("#waiter-place");
        assertThat(app.complaint()).contains("bestätigen Sie das Alter");
        window.click("#waiter-age");
        inspect("waiter", "mindestens 18 Jahre");
        window.click("#waiter-place");
        window.awaitText("Bestellung 2 ist bei der Bar.");
        club.goTo(View.ORDERS);
        window.click("#order-cancel");
        app.submit();
        club.awaitSummary("products", "1 Bestellung im Wert von 19,00");
    }

    @Test
    @Tag("slow")
    void aProductIsRepricedSoldOutLosesItsPictureAndIsDeleted() {
        Product gin = scene.product(GIN, Category.SPIRITS, 950);
        boss.callOn(gin.id(), OrderRoutes.SET_PICTURE, new Binary("image/png", Screenshots.logo()));
        signIn(boss);
        club.goTo(View.PRODUCTS);

        window.click("#product-change");
        window.fill("#product-price", "11");
        app.submit();
        window.awaitText("11,00");
        window.click("#product-sellOut");
        window.await("#product-restock");
        window.click("#product-noPicture");
        window.awaitGone("#product-photo");
        assertThat(boss.call(OrderRoutes.PRODUCTS).items().get(0))
                .extracting(Product::priceCents, Product::available, Product::pictureVersion)
                .containsExactly(1100, false, null);

        window.click("#product-delete");
        app.submit();
        assertThat(boss.call(OrderRoutes.PRODUCTS).items()).isEmpty();
    }

    @Test
    @Tag("slow")
    void passesAreScannedAndAMinorStaysPastTheCurfewOnlyWithACompanion() {
        admitFrom16();
        TestMember jonas = scene.guestInside(JONAS, 17);
        TestMember mira = scene.guest(MIRA, 44);
        server.clock().advance(Duration.ofMinutes(125));
        signIn(boss);
        inspect("curfew", "1 minderjähriger Gast muss den Club verlassen.");

        assertThat(club.scanIn("4006381333931")).contains("kein Pass dieses Clubs");
        window.click("#door-comes");
        window.click("#door-comes");
        window.click("#door-leaves");
        club.scan(mira.call(GuestRoutes.ME).pass());
        window.await("Eingelassen");
        club.checkId(TONIGHT.minusYears(44));
        window.awaitText("3 von 1.200 im Club");

        window.click("#door-open");
        window.await("Muss gehen");
        window.screenshot("owner-club-door");
        window.click("#guest-accompany");
        app.confirm();
        assertThat(app.complaint()).contains("Namen an");
        window.fill("#guest-accompany-name", "Mira");
        window.click("#picker-match");
        window.screenshot("owner-club-companion");
        app.submit();
        window.awaitGone("Müssen gehen");
        assertThat(jonas.call(GuestRoutes.ME).companion()).isEqualTo(MIRA);

        window.click("#door-direction-out");
        club.scan(mira.call(GuestRoutes.ME).pass());
        window.await("Müssen gehen");
        club.awaitFigure(Figure.INSIDE, 2);

        club.goTo(View.ENTRANCE);
        String code = window.readQr().replaceAll(".*/", "");
        assertThat(mira.call(GuestRoutes.CHECK_IN, new SelfCheckIn(code)).verdict())
                .isEqualTo(Verdict.Outcome.ADMITTED);
        club.openGuest(JONAS);
        club.checkOut();
        assertThat(scene.file(jonas).insideSince()).isNull();
    }

    @Test
    @Tag("slow")
    void coatsGoInWithOrWithoutAnAccountAndOutOnce() throws IOException {
        TestMember mira = scene.guestInside(MIRA, 30);
        signIn(boss);
        club.goTo(View.CLOAKROOM);

        window.click("#item-takeIn");
        window.fill("#item-description", "Lammfellmantel");
        window.fill("#item-guest", "Konstanze");
        app.confirm();
        assertThat(app.complaint()).contains("Namen an");
        window.click("#picker-match");
        app.submit();
        window.click("#item-lose");
        app.submit();
        assertThat(mira.call(CloakroomRoutes.OWN).items())
                .extracting(CloakroomItem::state)
                .containsExactly(CloakroomItem.ItemState.LOST);

        window.click("#item-takeIn");
        window.fill("#item-description", "Gelber Fahrradhelm");
        app.confirm();
        String ticket = Screenshots.readQr(Screenshots.of(app.saveAs(data.resolve("zettel.png"), "#slip-save")))
                .orElseThrow();
        inspect("slip", "Zettel für den Gast");
        window.click("#explained");
        inspect("cloakroom", "Mit Zettel");
        window.click("#item-scan");
        window.fill("#item-ticket", ticket);
        app.submit();
        window.awaitText("Nummer 2 herausgeben: Gelber Fahrradhelm");
        window.click("#item-scan");
        window.fill("#item-ticket", ticket);
        app.confirm();
        assertThat(app.complaint()).contains("schon herausgegeben");
        app.cancel();

        window.fill("#cloakroom-search", "Mira");
        window.awaitGone("Gelber Fahrradhelm");
        window.click("#item-handOut");
        app.submit();
        window.awaitText("Nummer 1 herausgeben: Lammfellmantel");
    }

    @Test
    @Tag("slow")
    void aBirthdayGetsItsPerksAndAnEventItsAges() {
        Product gin = scene.product(GIN, Category.SPIRITS, 950);
        TestMember mira = scene.guestInside(MIRA, TONIGHT.minusYears(30));
        mira.call(GuestRoutes.CHANGE_PREFERENCES, new Preferences("de", true, true));
        signIn(boss);

        club.goTo(View.BIRTHDAY_RULES);
        club.pick("#birthdayRules-drink", GIN);
        app.enterNumber("#birthdayRules-drinks", 2);
        window.fill("#birthdayRules-offer", "Ein Tisch für zehn");
        club.save();
        inspect("birthday-rules", "Freigetränk");
        assertThat(scene.settings().birthdays())
                .isEqualTo(new BirthdayRules(true, gin.id(), 2, true, true, "Ein Tisch für zehn"));

        mira.call(BirthdayRoutes.ASK, new NewBooking(TONIGHT.plusDays(1), 12, "Bitte nah an der Tanzfläche."));
        assertThat(app.text("#count-birthdays")).isEqualTo("1");
        club.goTo(View.BIRTHDAYS);
        inspect("birthdays", "Samstag, 15.03.2031 · 12 Personen");
        assertThat(app.text("#birthdays-tonight")).isEqualTo(MIRA);
        window.click("#booking-confirm");
        window.fill("#booking-reply", "Wir freuen uns.");
        app.submit();
        window.awaitGone("#count-birthdays");
        assertThat(mira.call(GuestRoutes.ME).birthday().booking())
                .extracting(Booking::status, Booking::reply)
                .containsExactly(Booking.BookingStatus.CONFIRMED, "Wir freuen uns.");

        club.openGuest(MIRA);
        window.click("#guest-fastLane");
        app.submit();
        window.awaitGone("#guest-fastLane");

        club.goTo(View.EVENTS);
        window.click("#event-create");
        window.fill("#event-name", "Erstsemesterparty");
        window.fill("#event-minAge", "18");
        window.fill("#event-maxAge", "25");
        inspect("event", "Alter bis");
        app.submit();
        inspect("events", "18 bis 25 Jahre");
        assertThat(mira.call(EventRoutes.LIST, new EventQuery(null, null)).items())
                .isEmpty();
    }

    @Test
    @Tag("slow")
    void theFiguresFollowTheNightAndStayForTheNext() throws IOException {
        fillTheNight();
        signIn(boss);
        club.awaitFigure(Figure.INSIDE, 145);
        String wait = "4 Min.";
        club.awaitFigure(Figure.WAIT, wait);
        club.awaitFigure(Figure.ITEMS, 5);
        ManualPicturesTest.keep(app, "club-nacht", "145 Personen");
        boss.call(DoorRoutes.COUNT, new WalkIns(-45));
        club.awaitFigure(Figure.INSIDE, 100);
        club.awaitSummary("ages", "Im Mittel 28,0 Jahre");
        club.awaitSummary("regulars", "5 zum ersten Mal hier, 0 wiedergekommen, 140 ohne Konto");
        inspect("figures-guests", "Ab 21");

        club.openGuest("Flora");
        ManualPicturesTest.keep(app, "club-gaeste", "Letzte Besuche");

        server.clock().advance(Duration.ofDays(1));
        club.goTo(View.NIGHTS);
        club.awaitSummary("products", "Keine Bestellung");
        club.pick("#nights-night", "Freitag, 14.03.2031");
        club.awaitSummary("inside", "145 Personen");
        club.awaitSummary("wait", "Im Mittel " + wait);
        inspect("figures-orders", "6 Stück · 57,00");
        assertThat(app.saveAs(data.resolve("nacht.xlsx"), "#nights-export")).startsWith((byte) 'P', (byte) 'K');
    }

    @Test
    @Tag("slow")
    void mistakesAreTakenBackAndAConflictIsSettled() {
        TestMember mira = scene.guest(MIRA, 30);
        Order order = order(scene.guestInside(JONAS, 30), scene.product(GIN, Category.SPIRITS, 950), 1);
        scene.door()
                .call(
                        OfflineRoutes.REPORT_DOOR_ACTION,
                        new DoorAction(
                                UUID.randomUUID(),
                                server.clock().instant(),
                                DoorAction.DoorActionKind.CHECK_IN,
                                scene.guest("Kim", 14).accountId(),
                                null,
                                null));
        signIn(boss);

        window.click("#tonight-toConflicts");
        inspect("conflicts", "Kim wurde eingelassen, obwohl");
        window.click("#door-settle");
        window.awaitGone("#door-conflicts");
        club.scanIn(mira.call(GuestRoutes.ME).pass());
        window.click("#guest-undo");
        window.await("#guest-checkIn");
        assertThat(scene.file(mira).visits()).isZero();

        club.serveOrder();
        window.click("#orders-done");
        window.click("#order-undo");
        Fx.await()
                .untilAsserted(() -> assertThat(boss.call(OrderRoutes.QUEUE, new OrderQuery(null, null))
                                .items())
                        .extracting(Order::id)
                        .containsExactly(order.id()));
    }
}
