package de.lokaltreu.server.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import de.lokaltreu.api.accounts.AccountRoutes;
import de.lokaltreu.api.accounts.RefreshToken;
import de.lokaltreu.api.community.Rank;
import de.lokaltreu.api.devices.DeviceRoutes;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.api.stamps.StampError;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.Caller;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.api.wire.Headers;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.api.wire.Upload;
import de.lokaltreu.server.kernel.routing.Endpoint;
import de.lokaltreu.server.kernel.routing.RequiredArea;
import de.lokaltreu.server.testing.Reply;
import de.lokaltreu.server.testing.Request;
import de.lokaltreu.server.testing.TestCaller;
import de.lokaltreu.server.testing.TestCommunity;
import de.lokaltreu.server.testing.TestDevice;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Walks the registered routes, so that a new one is covered by being registered. */
class EveryRouteTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private static final Tables TABLES = new Tables(SERVER.sql());
    private static final Map<BusyShop, TestMember> SUSPENDED = new HashMap<>();
    private static final Map<BusyShop, Map<Station, TestDevice>> STATIONS = new HashMap<>();
    private static final Set<ErrorCode> TURNED_AWAY = Set.of(
            CoreError.UNAUTHENTICATED,
            CoreError.SESSION_EXPIRED,
            StampError.CARD_REQUIRED,
            CoreError.FORBIDDEN,
            CoreError.MEMBER_SUSPENDED,
            CoreError.DEVICE_UNKNOWN,
            CoreError.DEVICE_BLOCKED,
            CoreError.WRONG_STATION);

    /** One kind of caller, and what a route must name to let it in. */
    private record Visitor(String name, UnaryOperator<Request> credentials, Set<Caller> is) {}

    private static Stream<DynamicTest> forEach(Predicate<Endpoint<?, ?>> which, Consumer<Route<?, ?>> test) {
        List<Endpoint<?, ?>> chosen =
                SERVER.inside().endpoints().stream().filter(which).toList();
        assertThat(chosen).isNotEmpty();
        return chosen.stream()
                .map(endpoint -> dynamicTest(endpoint.route().toString(), () -> test.accept(endpoint.route())));
    }

    /** Reading every table takes long, so one route's state afterwards is the next one's before. */
    private static void assertUnchanged(AtomicReference<Map<String, List<String>>> content) {
        var before = content.getAndSet(TABLES.content());
        assertThat(content.get()).isEqualTo(before);
    }

    private static TestCaller allowedCaller(Route<?, ?> route, BusyShop shop) {
        if (route.callers().equals(Set.of(Caller.SUSPENDED_MEMBER))) {
            return suspendedIn(shop);
        }
        if (route.callers().stream().anyMatch(Caller::hasMembership)
                || route.callers().contains(Caller.ACCOUNT)) {
            return shop.owner();
        }
        return route.callers().contains(Caller.CARD) || route.callers().contains(Caller.ANYONE)
                ? shop.customer()
                : Stream.of(Station.DOOR, Station.CLOAKROOM)
                        .filter(station -> route.callers().contains(station.caller()))
                        .findFirst()
                        .map(station -> stationsOf(shop).get(station))
                        .orElse(shop.device());
    }

    /** Paired once for each shop. */
    private static Map<Station, TestDevice> stationsOf(BusyShop shop) {
        return STATIONS.computeIfAbsent(shop, unused -> {
            Map<Station, TestDevice> paired = Map.of(
                    Station.DOOR,
                    shop.owner().pairDevice("Zweite Tür", Station.DOOR),
                    Station.CLOAKROOM,
                    shop.owner().pairDevice("Garderobe", Station.CLOAKROOM));
            SERVER.finishTasks();
            return paired;
        });
    }

    /** Made once for each shop. */
    private static TestMember suspendedIn(BusyShop shop) {
        return SUSPENDED.computeIfAbsent(shop, unused -> {
            var community = new TestCommunity(SERVER, shop.owner());
            TestMember member = community.newcomer("Gesperrt");
            community.suspend(member, "Spam");
            SERVER.finishTasks();
            return member;
        });
    }

    private static List<Visitor> visitors(BusyShop shop) {
        TestDevice locked = shop.owner().pairDevice("Gesperrt");
        shop.owner().callOn(locked.id(), DeviceRoutes.BLOCK);
        TestShop signedOut = SERVER.shop();
        signedOut.call(
                AccountRoutes.LOGOUT, new RefreshToken(signedOut.session().refreshToken()));
        var community = new TestCommunity(SERVER, shop.owner());
        TestMember member = community.member("Moderation", Rank.MODERATOR);
        TestMember admin = community.member("Leitung", Rank.ADMIN);
        TestShop neighbour = SERVER.shop();
        UnaryOperator<Request> atThisShop =
                request -> request.header(Headers.TENANT_ID, shop.owner().id());
        Stream<Visitor> stations = Stream.of(Station.values())
                .map(station -> new Visitor(
                        "a device as " + station,
                        shop.owner().pairDevice("Station " + station, station)::sign,
                        Set.of(Caller.DEVICE, station.caller(), Caller.NEW_DEVICE)));
        Stream<Visitor> others = Stream.of(
                new Visitor("nobody", request -> request, Set.of()),
                new Visitor(
                        "the owner",
                        shop.owner()::sign,
                        Set.of(Caller.ACCOUNT, Caller.OWNER, Caller.ADMIN, Caller.MEMBER)),
                new Visitor("an admin", admin::sign, Set.of(Caller.ACCOUNT, Caller.ADMIN, Caller.MEMBER)),
                new Visitor("a member", member::sign, Set.of(Caller.ACCOUNT, Caller.MEMBER)),
                new Visitor(
                        "a suspended member", suspendedIn(shop)::sign, Set.of(Caller.ACCOUNT, Caller.SUSPENDED_MEMBER)),
                new Visitor(
                        "another shop's owner",
                        request -> neighbour.sign(atThisShop.apply(request)),
                        Set.of(Caller.ACCOUNT)),
                new Visitor("an owner who signed out", signedOut::sign, Set.of()),
                new Visitor("a locked device", locked::sign, Set.of(Caller.NEW_DEVICE, Caller.LOCKED_DEVICE)),
                new Visitor("an unknown device", shop.owner().unpairedDevice()::sign, Set.of(Caller.NEW_DEVICE)),
                new Visitor("a card", shop.customer()::sign, Set.of(Caller.CARD)),
                new Visitor(
                        "a made-up card",
                        request -> request.header(
                                "Cookie", "lt_card_" + shop.owner().id() + "=erfunden"),
                        Set.of()));
        return Stream.concat(stations, others).toList();
    }

    @TestFactory
    Stream<DynamicTest> letsInTheCallersThatItNamesAndNoOthers() {
        List<Visitor> visitors = visitors(BusyShop.withAllAreasOn(SERVER));
        return forEach(endpoint -> !endpoint.route().callers().contains(Caller.ANYONE), route -> {
            for (Visitor visitor : visitors) {
                // A broken body gets as far as the check of the caller and no further, so that no route changes what
                // the next one
                // finds.
                Request request = Request.to(route).id(UUID.randomUUID());
                Reply reply = SERVER.site()
                        .send(visitor.credentials().apply(route.inputIsQuery() ? request : request.body("{")));
                assertThat(reply.status()).isLessThan(500);
                assertThat(reply.error() != null && TURNED_AWAY.contains(reply.error()))
                        .as("%s is turned away (%s)", visitor.name(), reply.error())
                        .isEqualTo(Collections.disjoint(visitor.is(), route.callers()));
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> findsNothingUnderAnotherTenantsIds() {
        BusyShop own = BusyShop.withAllAreasOn(SERVER);
        suspendedIn(own);
        Set<UUID> foreignIds =
                TABLES.idsOf(BusyShop.withAllAreasOn(SERVER).owner().id());
        var content = new AtomicReference<>(TABLES.content());
        return forEach(
                endpoint ->
                        endpoint.route().hasId() && !endpoint.route().callers().contains(Caller.ANYONE),
                route -> {
                    for (Object id : Stream.concat(foreignIds.stream(), Stream.of("keine-uuid", "1-1-1-1-1"))
                            .toList()) {
                        assertThat(allowedCaller(route, own)
                                        .send(Inputs.validFor(route).id(id))
                                        .error())
                                .as("id %s", id)
                                .isEqualTo(CoreError.NOT_FOUND);
                    }
                    assertUnchanged(content);
                });
    }

    @TestFactory
    Stream<DynamicTest> showsNothingOfAnotherTenant() {
        BusyShop own = BusyShop.withAllAreasOn(SERVER);
        List<String> foreignIds = TABLES
                .idsOf(BusyShop.withAllAreasOn(SERVER).owner().id())
                .stream()
                .map(UUID::toString)
                .toList();
        return forEach(
                endpoint -> endpoint.route().inputIsQuery() && !endpoint.route().hasId(), route -> {
                    Reply reply = allowedCaller(route, own).send(Inputs.validFor(route));
                    assertThat(reply.status()).isLessThan(500);
                    assertThat(reply.text()).doesNotContain(foreignIds);
                });
    }

    @TestFactory
    Stream<DynamicTest> refusesBadInputClearlyAndChangesNothing() {
        BusyShop shop = BusyShop.withAllAreasOn(SERVER);
        suspendedIn(shop);
        stationsOf(shop);
        UUID someId = shop.owner().campaign().id();
        var content = new AtomicReference<>(TABLES.content());
        return forEach(
                endpoint -> !Set.of(Binary.class, Upload.class)
                                .contains(endpoint.route().input())
                        && (!endpoint.route().inputIsQuery()
                                || endpoint.route().input().isRecord()),
                route -> {
                    TestCaller caller = allowedCaller(route, shop);

                    for (BadInput bad : BadInput.allFor(route)) {
                        Reply reply = caller.send(bad.request().id(someId));
                        assertThat(reply.error()).as(bad.name()).isEqualTo(bad.error());
                        if (bad.field() != null) {
                            assertThat(reply.json().path("field").asString())
                                    .as(bad.name())
                                    .isEqualTo(bad.field());
                        }
                    }
                    assertUnchanged(content);
                });
    }

    @TestFactory
    Stream<DynamicTest> needsAnIdempotencyKeyIfItIsAPostThatChangesSomething() {
        BusyShop shop = BusyShop.withAllAreasOn(SERVER);
        return forEach(endpoint -> endpoint.route().needsKey(), route -> {
            for (String key : List.of("kurz", "x".repeat(129))) {
                Reply reply = allowedCaller(route, shop)
                        .send(Inputs.validFor(route).id(UUID.randomUUID()).key(key));
                assertThat(reply.error()).isEqualTo(CoreError.IDEMPOTENCY_KEY_REQUIRED);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> isClosedWhileItsAreaIsOff() {
        BusyShop shop = BusyShop.withAllAreasOn(SERVER);
        suspendedIn(shop);
        stationsOf(shop);
        SERVER.sql()
                .execute(
                        "UPDATE tenants SET areas = '{}' WHERE id = ?",
                        shop.owner().id());
        return forEach(
                endpoint -> !endpoint.requiredArea().equals(RequiredArea.NONE)
                        && !endpoint.route().callers().contains(Caller.ANYONE),
                route -> assertThat(allowedCaller(route, shop)
                                .send(Inputs.validFor(route).id(UUID.randomUUID()))
                                .error())
                        .isEqualTo(CoreError.AREA_NOT_ENABLED));
    }
}
