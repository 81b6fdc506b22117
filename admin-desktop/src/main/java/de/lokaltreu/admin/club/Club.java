package de.lokaltreu.admin.club;

import de.lokaltreu.admin.state.Remote;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.Shop;
import de.lokaltreu.admin.state.Times;
import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.DoorState;
import de.lokaltreu.api.club.orders.OrderRoutes;
import de.lokaltreu.api.club.orders.Product;
import de.lokaltreu.api.club.settings.ClubRoutes;
import de.lokaltreu.api.club.settings.ClubSettings;
import de.lokaltreu.api.live.LiveEvent;
import de.lokaltreu.api.wire.Page;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;

/** What several of the club's screens read. */
public final class Club {
    /** The curfew comes with the clock, not with an event. */
    private static final Duration DOOR_REFRESH = Duration.ofSeconds(30);

    private Club() {}

    public static Remote<ClubSettings> settings(Shop shop, Scope scope) {
        return shop.watch(
                scope, () -> shop.api().call(ClubRoutes.SETTINGS), LiveEvent.TENANT_CHANGED, LiveEvent.REACH_CHANGED);
    }

    public static Remote<Page<Product>> products(Shop shop, Scope scope) {
        return shop.watch(scope, () -> shop.api().call(OrderRoutes.PRODUCTS), LiveEvent.PRODUCT_CHANGED);
    }

    public static Remote<DoorState> door(Shop shop, Scope scope) {
        Remote<DoorState> state = shop.watchCalmly(
                scope, () -> shop.api().call(DoorRoutes.STATE), LiveEvent.DOOR_CHANGED, LiveEvent.TENANT_CHANGED);
        scope.every(DOOR_REFRESH, state::reload);
        return state;
    }

    /** The date on which the present night began: a night runs from noon to noon. */
    public static LocalDate tonight(Shop shop) {
        return LocalDateTime.ofInstant(shop.clock().instant(), shop.zone())
                .minusHours(12)
                .toLocalDate();
    }

    public static String night(Times times, LocalDate night) {
        return times.format("format.night", night.atStartOfDay(times.zone()).toInstant());
    }
}
