package de.lokaltreu.acceptance.kiosk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import de.lokaltreu.acceptance.desktop.Fx;
import de.lokaltreu.api.club.orders.Category;
import de.lokaltreu.api.club.orders.Order;
import de.lokaltreu.api.club.orders.OrderQuery;
import de.lokaltreu.api.club.orders.OrderRoutes;
import de.lokaltreu.api.club.orders.OrderStatus;
import de.lokaltreu.api.club.orders.OrderStep;
import de.lokaltreu.api.club.orders.Product;
import de.lokaltreu.api.devices.Station;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A club's stations under hasty fingers and lost answers. */
class DoubleTapTest extends ClubKioskFixture {
    @ParameterizedTest
    @EnumSource(names = {"BAR", "WAITER"})
    void aDoubleTapServesOneTableAndNotTheNext(Station station) {
        Product beer = club.product("Pils", Category.BEER, 450);
        // So many that the lane keeps its scroll bar, without which the cards would be laid out anew.
        List<Integer> numbers = Stream.of("Anna", "Ben", "Cem", "Dana", "Eli")
                .map(name -> ready(order(club.guestInside(name, 24), "7", beer)))
                .toList();
        openStation(station);
        if (station == Station.WAITER) {
            window.click("#tab-serve");
        }
        String first = "#served-" + numbers.get(0);
        window.await(first);
        Point2D spot = window.centreOf(first);

        window.doubleTap(first, () -> window.awaitGone(first));

        assertThat(window.centreOf("#served-" + numbers.get(1))).isEqualTo(spot);
        window.click("#served-" + numbers.get(1));
        window.awaitGone("#order-" + numbers.get(1));
        assertThat(queue()).extracting(Order::number).containsExactlyElementsOf(numbers.subList(2, 5));
    }

    @Test
    void theSameDrinkIsThePendingOrderUntilThatIsSeenAndThenANewOne() {
        Product beer = club.product("Pils", Category.BEER, 450);
        openStation(Station.WAITER);
        WaiterDriver waiter = kiosk.waiter();
        window.await("#product-" + beer.id());
        window.withinAMoment(() -> List.of(1, 2, 3).forEach(tap -> window.click("#product-" + beer.id())));
        window.click("#proceed");
        window.withinAMoment(() -> List.of(1, 2).forEach(tap -> window.click("#key-1")));
        network.loseAnswersToChanges();
        window.click("#place");
        inspect("unanswered", "#unanswered");
        network.restore();
        window.click("#confirm-no");
        window.click("#back");
        inspect("pending", "#pending-retry");

        window.click("#proceed");
        assertThat(waiter.orderWithoutPass()).isEqualTo(1);
        window.click("#pending-seen");
        waiter.choose(beer, beer, beer);
        waiter.forTable("11");

        assertThat(waiter.orderWithoutPass()).isEqualTo(2);
        assertThat(queue())
                .extracting(Order::table, Order::totalCents)
                .containsExactly(tuple("11", 1350L), tuple("11", 1350L));
    }

    @Test
    void eachQuickTapOnTheHeadCountIsAPersonAlsoWhenAnAnswerIsLost() {
        openStation(Station.DOOR);
        window.withinAMoment(() -> List.of(1, 2, 3).forEach(tap -> window.click("#walk-in")));
        window.awaitText("davon 3 ohne Konto");

        network.loseAnswersToChanges();
        Fx.run(window.read("#walk-in", Button.class, more -> () -> List.of(1, 2).forEach(tap -> more.fire())));
        window.awaitText("ohne andere Türen");
        network.restore();
        Fx.await().until(() -> {
            letPass(Duration.ofSeconds(1));
            return club.state().walkIns() >= 5;
        });
        window.awaitGone("#club-offline");
        window.awaitText("davon 5 ohne Konto");
        assertThat(club.state().walkIns()).isEqualTo(5);
    }

    private int ready(Order order) {
        Stream.of(OrderStatus.PREPARING, OrderStatus.READY)
                .forEach(step -> owner.callOn(order.id(), OrderRoutes.ADVANCE, new OrderStep(step)));
        letPass(Duration.ofSeconds(1));
        return order.number();
    }

    private List<Order> queue() {
        return owner.call(OrderRoutes.QUEUE, new OrderQuery(null, null)).items();
    }
}
