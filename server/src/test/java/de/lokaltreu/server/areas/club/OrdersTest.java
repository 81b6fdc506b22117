package de.lokaltreu.server.areas.club;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.audit.AuditEntry;
import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.TrustChange;
import de.lokaltreu.api.club.door.WalkIns;
import de.lokaltreu.api.club.figures.FigureRoutes;
import de.lokaltreu.api.club.figures.NightFigures;
import de.lokaltreu.api.club.figures.NightQuery;
import de.lokaltreu.api.club.figures.NightSummary;
import de.lokaltreu.api.club.guests.GuestRoutes;
import de.lokaltreu.api.club.orders.Availability;
import de.lokaltreu.api.club.orders.Category;
import de.lokaltreu.api.club.orders.Menu;
import de.lokaltreu.api.club.orders.NewOrder;
import de.lokaltreu.api.club.orders.Order;
import de.lokaltreu.api.club.orders.OrderQuery;
import de.lokaltreu.api.club.orders.OrderRoutes;
import de.lokaltreu.api.club.orders.OrderStatus;
import de.lokaltreu.api.club.orders.OrderStep;
import de.lokaltreu.api.club.orders.PaymentWish;
import de.lokaltreu.api.club.orders.Product;
import de.lokaltreu.api.club.orders.ProductDetails;
import de.lokaltreu.api.club.profile.AgeGroup;
import de.lokaltreu.api.club.settings.Features;
import de.lokaltreu.api.club.settings.OrderRules;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.api.members.Notice;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.testing.LiveListener;
import de.lokaltreu.server.testing.Request;
import de.lokaltreu.server.testing.TestCaller;
import de.lokaltreu.server.testing.TestClub;
import de.lokaltreu.server.testing.TestDevice;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrdersTest {

    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private TestClub club;
    private TestDevice bar;
    private TestMember guest;
    private Product gin;

    @BeforeEach
    void openClub() {
        SERVER.clock().freeze();
        SERVER.clock().set(TestClub.at("2027-01-15T22:00"));
        club = TestClub.on(SERVER);
        bar = club.station(Station.BAR);
        guest = club.guestInside("Lea", 23);
        gin = club.product("Gin Tonic", Category.SPIRITS, 1000);
    }

    private static ErrorCode step(TestCaller staff, Order order, OrderStatus next) {
        return staff.refusalOn(order.id(), OrderRoutes.ADVANCE, new OrderStep(next));
    }

    private NewOrder ginFor(String pass, Integer confirmedAge) {
        return new NewOrder(TestClub.orderOf(gin, 1).items(), "7", PaymentWish.CARD, pass, confirmedAge, null);
    }

    @ParameterizedTest
    @CsvSource({
        "BEER, 15, false, minAge",
        "WINE, 0, true, minAge",
        "SPIRITS, 17, true, minAge",
        "SPIRITS, 18, false, requiresAgeVerification"
    })
    void noAgeCanBeSetBelowTheLaws(Category category, int minAge, boolean needsId, String field) {
        var details = new ProductDetails("Getränk", category, 400, minAge, needsId, null, null);

        assertThat(club.owner()
                        .send(Request.to(OrderRoutes.ADD_PRODUCT, details))
                        .json()
                        .path("field")
                        .asString())
                .isEqualTo(field);
        assertThat(club.owner().refusalOn(gin.id(), OrderRoutes.CHANGE_PRODUCT, details))
                .isEqualTo(CoreError.INVALID_REQUEST);
    }

    @Test
    void anOrderKeepsItsPriceAndGoesStepByStepBeforeTheEyesOfBoth() {
        try (LiveListener page = guest.listen();
                LiveListener screen = bar.listen()) {
            Order order = guest.call(OrderRoutes.PLACE, TestClub.orderOf(gin, 2));
            assertThat(screen.awaitEvent(ClubLiveEvent.ORDER_CHANGED).id()).isEqualTo(order.id());
            assertThat(page.awaitEvent(ClubLiveEvent.ORDER_CHANGED).id()).isEqualTo(order.id());
            club.owner().callOn(gin.id(), OrderRoutes.DELETE_PRODUCT);

            assertThat(step(bar, order, OrderStatus.SERVED)).isEqualTo(ClubError.ORDER_MOVED_ON);
            assertThat(bar.callOn(order.id(), OrderRoutes.ADVANCE, new OrderStep(OrderStatus.PREPARING))
                            .takenByCaller())
                    .isTrue();
            assertThat(guest.refusalOn(order.id(), OrderRoutes.WITHDRAW, None.NONE))
                    .isEqualTo(ClubError.ORDER_MOVED_ON);
            assertThat(step(bar, order, OrderStatus.READY)).isNull();
            assertThat(guest.notices().get(0).text()).isEqualTo("Nummer 1 steht an der Bar für Sie bereit.");
            assertThat(step(bar, order, OrderStatus.SERVED)).isNull();
            assertThat(step(bar, order, OrderStatus.CANCELLED)).isEqualTo(ClubError.ORDER_MOVED_ON);
        }

        assertThat(guest.call(OrderRoutes.OWN, new PageQuery(null)).items())
                .singleElement()
                .returns(2000L, Order::totalCents)
                .returns(OrderStatus.SERVED, Order::status)
                .returns(null, Order::takenBy);
        assertThat(bar.call(OrderRoutes.QUEUE, new OrderQuery(null, null)).items())
                .isEmpty();
        assertThat(bar.call(OrderRoutes.QUEUE, new OrderQuery(null, true))
                        .items()
                        .get(0)
                        .takenBy())
                .startsWith("BAR");
    }

    @Test
    void theMenuGivesTheReasonThatAnOrderWouldGetOrHidesTheProduct() {
        Product beer = club.product("Pils", Category.BEER, 400);
        TestMember minor =
                club.withMinimumAge(16).with(new OrderRules(true, false)).guest("Ben", 17);
        bar.callOn(beer.id(), OrderRoutes.SET_AVAILABLE, new Availability(false));

        assertThat(minor.call(OrderRoutes.MENU).refusal()).isEqualTo("NOT_CHECKED_IN");
        club.checkIn(minor);
        assertThat(minor.refusal(OrderRoutes.PLACE, TestClub.orderOf(gin, 1))).isEqualTo(ClubError.PHONE_NOT_VERIFIED);
        club.ring(minor);
        assertThat(minor.call(OrderRoutes.MENU).items())
                .extracting(Menu.MenuItem::refusal)
                .containsExactly("PRODUCT_UNAVAILABLE", "AGE_RESTRICTED");
        assertThat(minor.refusal(OrderRoutes.PLACE, TestClub.orderOf(beer, 1)))
                .isEqualTo(ClubError.PRODUCT_UNAVAILABLE);

        bar.callOn(beer.id(), OrderRoutes.SET_AVAILABLE, new Availability(true));
        assertThat(minor.refusal(
                        OrderRoutes.PLACE,
                        new NewOrder(
                                List.of(new NewOrder.Item(beer.id(), 1), new NewOrder.Item(gin.id(), 1)),
                                null,
                                null,
                                null,
                                null,
                                null)))
                .isEqualTo(ClubError.AGE_RESTRICTED);
        club.with(new OrderRules(false, true));
        assertThat(minor.call(OrderRoutes.MENU).items())
                .extracting(item -> item.product().name())
                .containsExactly("Pils");
    }

    @Test
    void theLimitHoldsFromNoonToNoonUnlessTheGuestIsTrusted() {
        Order withdrawn = guest.call(OrderRoutes.PLACE, TestClub.orderOf(gin, 5));
        guest.callOn(withdrawn.id(), OrderRoutes.WITHDRAW);
        guest.call(OrderRoutes.PLACE, TestClub.orderOf(gin, 10));
        SERVER.clock().set(TestClub.at("2027-01-16T11:59"));
        assertThat(guest.refusal(OrderRoutes.PLACE, TestClub.orderOf(gin, 1))).isEqualTo(ClubError.ORDER_LIMIT_REACHED);

        SERVER.clock().set(TestClub.at("2027-01-16T12:00"));
        assertThat(guest.call(OrderRoutes.PLACE, TestClub.orderOf(gin, 1)).number())
                .isOne();
        assertThat(guest.call(OrderRoutes.MENU).remainingCents()).isEqualTo(9000);

        club.ring(guest);
        club.door().callOn(guest.accountId(), DoorRoutes.TRUST, new TrustChange(true));
        assertThat(guest.call(OrderRoutes.PLACE, TestClub.orderOf(gin, 50)).totalCents())
                .isEqualTo(50_000);
        club.door().callOn(guest.accountId(), DoorRoutes.TRUST, new TrustChange(false));
        assertThat(guest.call(OrderRoutes.MENU).remainingCents()).isZero();
        club.with(new Features(true, true, true, false, true, true, true, true));
        assertThat(guest.call(OrderRoutes.MENU).remainingCents()).isNull();
    }

    @Test
    void aWaiterConfirmsAStrangersAgeButCannotOverruleAGuests() {
        TestDevice waiter = club.station(Station.WAITER);
        TestMember minor = club.withMinimumAge(16).guestInside("Ben", 17);

        assertThat(waiter.refusal(OrderRoutes.PLACE, ginFor(null, null))).isEqualTo(ClubError.AGE_NOT_VERIFIED);
        assertThat(waiter.refusal(OrderRoutes.PLACE, ginFor(null, 16))).isEqualTo(ClubError.AGE_RESTRICTED);
        assertThat(waiter.refusal(
                        OrderRoutes.PLACE, ginFor(minor.call(GuestRoutes.ME).pass(), 18)))
                .isEqualTo(ClubError.AGE_RESTRICTED);
        assertThat(waiter.refusal(OrderRoutes.PLACE, ginFor("kein Pass", 18))).isEqualTo(ClubError.PASS_INVALID);
        assertThat(waiter.call(
                                OrderRoutes.PLACE,
                                ginFor(guest.call(GuestRoutes.ME).pass(), null))
                        .guest()
                        .displayName())
                .isEqualTo("Lea");

        Order order = waiter.call(OrderRoutes.PLACE, ginFor(null, 18));
        assertThat(club.owner().audit("club.order.age_confirmed"))
                .extracting(AuditEntry::targetId)
                .containsExactly(order.id());
        assertThat(step(waiter, order, OrderStatus.PREPARING)).isEqualTo(CoreError.WRONG_STATION);
        step(bar, order, OrderStatus.PREPARING);
        assertThat(step(waiter, order, OrderStatus.CANCELLED)).isEqualTo(ClubError.ORDER_MOVED_ON);
        step(bar, order, OrderStatus.READY);
        assertThat(step(waiter, order, OrderStatus.SERVED)).isNull();
    }

    @Test
    void anOrderIsNotServedOnceTheDateOrTheProductHasBeenCorrected() {
        Product punch = club.product("Bowle", Category.SOFTDRINKS, 500);
        TestMember minor = club.withMinimumAge(16).guestInside("Ben", 17);
        Order minors = minor.call(OrderRoutes.PLACE, TestClub.orderOf(punch, 1));
        Order pretenders = guest.call(OrderRoutes.PLACE, TestClub.orderOf(gin, 1));

        club.owner()
                .callOn(
                        punch.id(),
                        OrderRoutes.CHANGE_PRODUCT,
                        new ProductDetails("Bowle", Category.SPIRITS, 500, null, null, null, null));
        club.verify(guest, club.bornYearsAgo(17));

        assertThat(List.of(minors, pretenders)).allSatisfy(order -> {
            assertThat(step(bar, order, OrderStatus.PREPARING)).isEqualTo(ClubError.AGE_RESTRICTED);
            assertThat(step(bar, order, OrderStatus.CANCELLED)).isNull();
        });
        assertThat(minor.notices().get(0).kind()).isEqualTo(NoticeKind.ORDER_CANCELLED.name());
    }

    @Test
    void aGuestReachesNeitherAnothersOrderNorAnotherClubsProduct() {
        Order order = guest.call(OrderRoutes.PLACE, TestClub.orderOf(gin, 1));

        assertThat(club.guestInside("Jörg", 30).refusalOn(order.id(), OrderRoutes.WITHDRAW, None.NONE))
                .isEqualTo(CoreError.NOT_FOUND);
        assertThat(guest.refusal(
                        OrderRoutes.PLACE,
                        TestClub.orderOf(TestClub.on(SERVER).product("Billig", Category.OTHER, 1), 1)))
                .isEqualTo(ClubError.PRODUCT_UNAVAILABLE);
        club.with(new Features(true, false, true, true, true, true, true, true));
        assertThat(guest.refusal(OrderRoutes.PLACE, TestClub.orderOf(gin, 1))).isEqualTo(ClubError.FEATURE_OFF);
    }

    @Test
    void theFiguresTellANightAndHideSmallAgeGroups() {
        Order order = guest.call(OrderRoutes.PLACE, TestClub.orderOf(gin, 2));
        step(bar, order, OrderStatus.CANCELLED);
        SERVER.clock().set(TestClub.at("2027-01-16T02:00"));
        club.checkOut(guest);
        SERVER.clock().set(TestClub.at("2027-01-16T22:05"));
        club.checkIn(guest);
        IntStream.range(0, 4).forEach(each -> club.guestInside("Älter", 33));
        assertThat(tonight().ageGroups()).containsExactly(new NightFigures.AgeShare(AgeGroup.ADULT, 5));
        club.guestInside("Jünger", 19);
        club.door().call(DoorRoutes.COUNT, new WalkIns(3));
        order = guest.call(OrderRoutes.PLACE, TestClub.orderOf(gin, 3));
        step(bar, order, OrderStatus.PREPARING);
        SERVER.clock().advance(Duration.ofMinutes(12));
        step(bar, order, OrderStatus.READY);
        club.checkOut(guest);

        assertThat(tonight())
                .isEqualTo(new NightFigures(
                        LocalDate.of(2027, 1, 16),
                        8,
                        null,
                        6,
                        5,
                        1,
                        3,
                        List.of(
                                new NightFigures.HeadCount(TestClub.at("2027-01-16T22:00"), 0),
                                new NightFigures.HeadCount(TestClub.at("2027-01-16T22:15"), 9),
                                new NightFigures.HeadCount(TestClub.at("2027-01-16T22:17"), 8)),
                        new NightFigures.HeadCount(TestClub.at("2027-01-16T22:05"), 9),
                        List.of(),
                        29.0,
                        1,
                        List.of(new NightFigures.ProductSales("Gin Tonic", 3, 3000)),
                        720,
                        0,
                        0));
        NightFigures before = club.owner().call(FigureRoutes.NIGHT, new NightQuery(LocalDate.of(2027, 1, 15)));
        assertThat(before).returns(null, NightFigures::meanAge).returns(0, NightFigures::orders);
        assertThat(before.timeline()).endsWith(new NightFigures.HeadCount(TestClub.at("2027-01-16T02:00"), 0));
        assertThat(club.owner().call(FigureRoutes.NIGHTS).items())
                .containsExactly(
                        new NightSummary(LocalDate.of(2027, 1, 16), 6, 3, 1),
                        new NightSummary(LocalDate.of(2027, 1, 15), 1, 0, 0));
    }

    @Test
    void servingSettlesTheNoticeAndCanBeTakenBackForFifteenMinutes() {
        Order order = guest.call(OrderRoutes.PLACE, TestClub.orderOf(gin, 1));
        Stream.of(OrderStatus.PREPARING, OrderStatus.READY).forEach(next -> step(bar, order, next));
        assertThat(guest.notices()).extracting(Notice::read).containsExactly(false);
        step(bar, order, OrderStatus.SERVED);
        assertThat(guest.notices()).extracting(Notice::read).containsExactly(true);

        SERVER.clock().advance(Order.UNDO_WINDOW);
        assertThat(bar.callOn(order.id(), OrderRoutes.UNDO_SERVING).status()).isEqualTo(OrderStatus.READY);
        assertThat(tonight().meanWaitSeconds()).isZero();
        step(bar, order, OrderStatus.SERVED);
        SERVER.clock().advance(Order.UNDO_WINDOW.plusSeconds(1));
        assertThat(bar.refusalOn(order.id(), OrderRoutes.UNDO_SERVING, None.NONE))
                .isEqualTo(ClubError.CANNOT_BE_UNDONE);
    }

    @Test
    void aMinorsBeerIsNotServedAfterHerCurfewAndTheWaiterCanClearIt() {
        TestMember minor = club.withMinimumAge(16).guestInside("Toni", 17);
        TestDevice waiter = club.station(Station.WAITER);
        Order beer = minor.call(OrderRoutes.PLACE, TestClub.orderOf(club.product("Pils", Category.BEER, 400), 1));
        Order water =
                minor.call(OrderRoutes.PLACE, TestClub.orderOf(club.product("Wasser", Category.SOFTDRINKS, 200), 1));
        Stream.of(OrderStatus.PREPARING, OrderStatus.READY)
                .forEach(next -> Stream.of(beer, water).forEach(order -> step(bar, order, next)));
        assertThat(step(waiter, beer, OrderStatus.CANCELLED)).isEqualTo(ClubError.ORDER_MOVED_ON);

        SERVER.clock().set(TestClub.at("2027-01-16T00:00"));
        assertThat(waiter.call(OrderRoutes.QUEUE, new OrderQuery(null, null)).items())
                .extracting(Order::refusal)
                .containsExactly("GUEST_MUST_LEAVE", null);
        assertThat(step(waiter, beer, OrderStatus.SERVED)).isEqualTo(ClubError.GUEST_MUST_LEAVE);
        assertThat(step(waiter, beer, OrderStatus.CANCELLED)).isNull();
        assertThat(step(waiter, water, OrderStatus.SERVED)).isNull();
    }

    @Test
    void thePeakCountsBetweenTwoQuarterHoursAndIsInTheWorkbook() throws IOException {
        SERVER.clock().advance(Duration.ofMinutes(3));
        club.door().call(DoorRoutes.COUNT, new WalkIns(40));
        guest.call(OrderRoutes.PLACE, TestClub.orderOf(club.product("=1+1", Category.FOOD, 250), 2));
        SERVER.clock().advance(Duration.ofMinutes(1));
        club.checkOut(guest);
        SERVER.clock().advance(Duration.ofMinutes(20));
        assertThat(tonight().peak()).isEqualTo(new NightFigures.HeadCount(TestClub.at("2027-01-15T22:03"), 41));

        byte[] file =
                club.owner().call(FigureRoutes.EXPORT, new NightQuery(null)).bytes();
        try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(file))) {
            assertThat(workbook.getSheets().flatMap(sheet -> rowsOf(sheet).stream()))
                    .contains(
                            List.of("Höchstens gleichzeitig drinnen", "41"),
                            List.of("Erreicht um", "22:03"),
                            List.of("=1+1", "2", "5.00"));
        }
    }

    private static List<List<String>> rowsOf(Sheet sheet) {
        try {
            return sheet.read().stream()
                    .map(row -> row.stream().map(Cell::getText).toList())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private NightFigures tonight() {
        return club.owner().call(FigureRoutes.NIGHT, new NightQuery(null));
    }
}
