package de.lokaltreu.acceptance.browser;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.orders.Category;
import de.lokaltreu.api.club.orders.Order;
import de.lokaltreu.api.club.orders.OrderQuery;
import de.lokaltreu.api.club.orders.OrderRoutes;
import de.lokaltreu.api.club.orders.OrderStatus;
import de.lokaltreu.api.club.orders.OrderStep;
import de.lokaltreu.api.club.orders.Product;
import de.lokaltreu.api.club.settings.OrderRules;
import de.lokaltreu.api.tenants.TenantChange;
import de.lokaltreu.api.tenants.TenantRoutes;
import de.lokaltreu.api.wire.Links;
import de.lokaltreu.server.testing.TestClub;
import de.lokaltreu.server.testing.TestDevice;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestService;
import de.lokaltreu.server.testing.TestShop;
import de.lokaltreu.server.testing.TestTeam;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;

/** Gives each test a new club at ten in the evening and a new phone, all with long names. The tests of a class share one server. */
abstract class ClubPageFixture {
    static final String NAME = "Tanzlokal Donaudampfschifffahrtsgesellschaft & Hafenlicht, Castrop-Rauxel";
    static final String GUEST = CommunityPageFixture.NEWCOMER;
    static final String BEER = "Naturtrübes Kellerbier vom Fass";
    static final String COCKTAIL = "Holunderblütenrosmarinsirup mit Gin und Tonic";
    static final String COAT = "Schwarzer Wintermantel mit Kunstfellkapuze";
    static final String PASSWORD = TestMember.PASSWORD;

    @AutoClose
    static TestServer server;

    @AutoClose
    static TestService sms;

    @AutoClose
    static TestService push;

    final TestClub club = clubTomorrowNight();
    final TestShop admin = club.owner();
    final TestDevice door = club.door();
    final Product beer = club.product(BEER, Category.BEER, 450);
    final Product cocktail = club.product(COCKTAIL, Category.SPIRITS, 950);

    @AutoClose
    final GuestsPhone guest = new GuestsPhone();

    final Phone phone = guest.phone();

    @BeforeAll
    static void startServer() {
        sms = TestService.forSms();
        push = new TestService();
        server = TestServer.start(options -> options.sms(sms.asSmsGateway(10)).pushOrigin(push.origin()));
    }

    /** So the phone's clock is always hours behind the server's. */
    private static TestClub clubTomorrowNight() {
        server.clock().set(TestClub.at(LocalDate.now(TestClub.BERLIN).plusDays(1) + "T22:00"));
        TestClub club = TestClub.on(server, NAME).with(new OrderRules(false, false));
        club.owner().call(TenantRoutes.CHANGE, new TenantChange(NAME, CommunityPageFixture.ACCENT, null));
        return club;
    }

    static void look(String screen, Phone shown) {
        Inspection.inspectSmall("guest-" + screen, shown);
    }

    TestMember signInAs(TestMember member) {
        guest.signIn(membersUrl(), member.email(), PASSWORD);
        return member;
    }

    String membersUrl() {
        return Links.members(server.url(), club.id());
    }

    String entranceUrl() {
        return door.call(DoorRoutes.ENTRANCE_CODE).url();
    }

    Order onlyOrder() {
        List<Order> queue =
                admin.call(OrderRoutes.QUEUE, new OrderQuery(null, null)).items();
        assertThat(queue).hasSize(1);
        return queue.get(0);
    }

    void advance(Order order, OrderStatus status) {
        admin.callOn(order.id(), OrderRoutes.ADVANCE, new OrderStep(status));
    }

    Phone signInTo(TestTeam team, String view) {
        phone.open(Links.members(server.url(), team.id()) + "#" + view);
        guest.sendSignInForm(team.owner().email(), PASSWORD);
        return phone;
    }
}
