package de.lokaltreu.acceptance.kiosk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.Verification;
import de.lokaltreu.api.club.orders.Availability;
import de.lokaltreu.api.club.orders.Category;
import de.lokaltreu.api.club.orders.Order;
import de.lokaltreu.api.club.orders.OrderQuery;
import de.lokaltreu.api.club.orders.OrderRoutes;
import de.lokaltreu.api.club.orders.OrderStatus;
import de.lokaltreu.api.club.orders.OrderStep;
import de.lokaltreu.api.club.orders.PaymentWish;
import de.lokaltreu.api.club.orders.Product;
import de.lokaltreu.api.club.settings.Features;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.api.live.LiveHello;
import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.desktop.sound.Sound;
import de.lokaltreu.server.testing.TestMember;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class OrdersTest extends ClubKioskFixture {
    private Product beer;
    private Product gin;

    @BeforeEach
    void aMenu() {
        beer = club.product("Pils", Category.BEER, 450);
        gin = club.product("Gin Tonic", Category.SPIRITS, 900);
    }

    @Test
    void theBarHearsAnOrderWorksItThroughAndMarksWhatIsSoldOut() {
        TestMember anna = club.guestInside("Anna", 24);
        List<byte[]> sounds = FakeSpeaker.listen();
        openStation(Station.BAR);
        BarDriver bar = kiosk.bar();
        window.awaitText("Nichts Neues");

        int first = order(anna, "7", beer, gin).number();
        assertThat(bar.awaitOrder(first))
                .contains("Tisch 7", "2×", "Pils", "Gin Tonic", "ab 18", "27,00\u00a0€ · Karte · Anna");
        awaitSound(sounds, Sound.BELL);
        bar.take(first);
        bar.makeReady(first);
        bar.serve(first);
        window.click("#undo-served");
        bar.serve(first);
        int second = order(anna, null, beer).number();
        assertThat(bar.awaitOrder(second)).contains("Abholung");
        bar.cancel(second);

        assertThat(anna.call(OrderRoutes.OWN, new PageQuery(null)).items())
                .extracting(Order::status)
                .containsExactlyInAnyOrder(OrderStatus.CANCELLED, OrderStatus.SERVED);
        bar.tab("done");
        assertThat(bar.textsOf("#order-" + first)).anyMatch(words -> words.startsWith("Ausgegeben"));

        bar.setSoldOut(gin, true);
        assertThat(owner.call(OrderRoutes.PRODUCTS).items())
                .filteredOn(Product::available)
                .containsExactly(beer);
    }

    @Test
    void aWaiterOrdersByPassOrVouchesForTheAgeAndARefusalKeepsTheOrder() {
        admitMinors();
        TestMember teen = club.guestInside("Toni", 17);
        openStation(Station.WAITER);
        WaiterDriver waiter = kiosk.waiter();

        waiter.choose(beer, beer, gin);
        waiter.forTable("12");
        waiter.scanByHand(passOf(teen));
        assertThat(waiter.problem()).isEqualTo("Das Mindestalter dafür ist nicht erreicht.");
        window.click("#back");
        window.click("#fewer-" + gin.id());
        waiter.forTable("");
        int teens = waiter.orderWithPass(passOf(teen));

        waiter.choose(gin);
        waiter.forTable("3");
        window.await("Ausweis gesehen, mindestens 18: bestellen");
        window.click("#payment-cash");
        waiter.orderWithoutPass();

        List<Order> queue = queue();
        assertThat(queue)
                .extracting(Order::table, Order::totalCents, Order::payment, Order::guest)
                .containsExactlyInAnyOrder(
                        tuple("12", 900L, null, new Person(teen.accountId(), "Toni")),
                        tuple("3", 900L, PaymentWish.CASH, null));
        Order ready = queue.stream()
                .filter(order -> order.number() == teens)
                .findFirst()
                .orElseThrow();
        advance(ready, OrderStatus.PREPARING);
        advance(ready, OrderStatus.READY);
        waiter.serve(teens);
        assertThat(queue()).extracting(Order::table).containsExactly("3");
    }

    @Test
    @Tag("slow")
    void theBarIsToldNotToServeOnceTheDoorHasCorrectedTheAge() {
        admitMinors();
        TestMember lea = club.guestInside("Lea", 19);
        int number = order(lea, null, gin).number();
        openStation(Station.BAR);
        kiosk.bar().take(number);

        owner.callOn(lea.accountId(), DoorRoutes.VERIFY, new Verification(club.bornYearsAgo(17), null));
        window.click("#ready-" + number);
        assertThat(kiosk.bar().problem()).startsWith("Nicht ausgeben! Bestellung " + number);
        window.awaitGone("#ready-" + number);
        assertThat(kiosk.bar().awaitOrder(number))
                .contains("Nicht ausgeben! Das Mindestalter dafür ist nicht erreicht.");
    }

    @Test
    @Tag("slow")
    void withoutAWebSocketTheBarPollsAndIsToldWhenAnotherWasFaster() {
        TestMember anna = club.guestInside("Anna", 24);
        network.loseRequestsTo(LiveHello.PATH);
        openStation(Station.BAR);
        window.awaitText("Nichts Neues");

        Order order = order(anna, null, beer);
        letPassUntil("#order-" + order.number());
        // No further poll may tell the bar in time.
        network.loseRequestsTo(OrderRoutes.QUEUE.path() + " ");
        advance(order, OrderStatus.PREPARING);
        window.click("#preparing-" + order.number());

        assertThat(kiosk.bar().problem()).contains("inzwischen einen anderen Stand");
        network.restore();
        letPassUntil("#ready-" + order.number());
        window.awaitText("Übernommen: ");
    }

    @Test
    @Tag("slow")
    void aWaitersOrderOutlastsALostAnswerAndASwitchAndIsPlacedOnce() {
        openStation(Station.WAITER);
        WaiterDriver waiter = kiosk.waiter();
        owner.callOn(gin.id(), OrderRoutes.SET_AVAILABLE, new Availability(false));
        window.click("#category-spirits");
        window.await(".sold-out");
        waiter.choose(gin);
        assertThat(waiter.problem()).isEqualTo("Gin Tonic ist ausverkauft.");
        waiter.choose(beer);

        club.with(new Features(true, false, true, true, true, true, true, true));
        window.await("#switched-off");
        club.with(new Features(true, true, true, true, true, true, true, true));
        waiter.forTable("5");
        network.loseAnswersTo(OrderRoutes.PLACE.path());
        window.click("#place");
        window.await("#unanswered");
        network.restore();
        waiter.retry();

        int number = waiter.placed();
        assertThat(queue()).extracting(Order::number, Order::totalCents).containsExactly(tuple(number, 450L));
    }

    @Test
    @Tag("slow")
    void aDoubleTapOnNextVouchesForNobodysAge() {
        openStation(Station.WAITER);
        kiosk.waiter().choose(gin);
        window.doubleTap("#proceed", () -> window.await("#place"));

        assertThat(queue()).isEmpty();
        assertThat(kiosk.waiter().orderWithoutPass()).isEqualTo(1);
    }

    @Test
    @Tag("slow")
    void aLaneOfTheSmallestScreenShowsThreeOrdersWhole() {
        TestMember anna = club.guestInside("Anna", 24);
        IntStream.range(0, 5)
                .forEach(each -> order(anna, "12", each % 2 == 0 ? new Product[] {beer} : new Product[] {beer, gin}));
        openStation(Station.BAR);
        window.await("#order-3");
        window.screenshot("kiosk-bar-lanes");
        assertThat(window.<Node, Double>read(
                        "#order-3",
                        Node.class,
                        card -> card.localToScene(card.getLayoutBounds()).getMaxY()))
                .isLessThan(600);
    }

    private List<Order> queue() {
        return owner.call(OrderRoutes.QUEUE, new OrderQuery(null, null)).items();
    }

    private void advance(Order order, OrderStatus next) {
        owner.callOn(order.id(), OrderRoutes.ADVANCE, new OrderStep(next));
    }
}
