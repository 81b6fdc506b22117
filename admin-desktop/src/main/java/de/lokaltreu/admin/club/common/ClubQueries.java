package de.lokaltreu.admin.club.common;

import de.lokaltreu.admin.state.RemoteValue;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.ShopContext;
import de.lokaltreu.admin.state.TimeFormatter;
import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.calendar.Night;
import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.DoorState;
import de.lokaltreu.api.club.orders.OrderRoutes;
import de.lokaltreu.api.club.orders.Product;
import de.lokaltreu.api.club.settings.ClubRoutes;
import de.lokaltreu.api.club.settings.ClubSettings;
import de.lokaltreu.api.live.CoreLiveEvent;
import de.lokaltreu.api.wire.Page;
import java.time.Duration;
import java.time.LocalDate;

/** What several of the club's screens read. */
public final class ClubQueries {
    /** The curfew comes with the clock, not with an event. */
    private static final Duration DOOR_REFRESH = Duration.ofSeconds(30);

    private ClubQueries() {}

    public static RemoteValue<ClubSettings> settings(ShopContext shop, Scope scope) {
        return shop.watch(
                scope,
                () -> shop.api().call(ClubRoutes.SETTINGS),
                CoreLiveEvent.TENANT_CHANGED,
                CoreLiveEvent.REACH_CHANGED);
    }

    public static RemoteValue<Page<Product>> products(ShopContext shop, Scope scope) {
        return shop.watch(scope, () -> shop.api().call(OrderRoutes.PRODUCTS), ClubLiveEvent.PRODUCT_CHANGED);
    }

    public static RemoteValue<DoorState> door(ShopContext shop, Scope scope) {
        RemoteValue<DoorState> state = shop.watchCalmly(
                scope,
                () -> shop.api().call(DoorRoutes.STATE),
                ClubLiveEvent.DOOR_CHANGED,
                CoreLiveEvent.TENANT_CHANGED);
        scope.every(DOOR_REFRESH, state::reload);
        return state;
    }

    /** The date on which the present night began: a night runs from noon to noon. */
    public static LocalDate tonight(ShopContext shop) {
        return Night.around(shop.clock().instant(), shop.zone()).date();
    }

    public static String night(TimeFormatter times, LocalDate night) {
        return times.format("format.night", night.atStartOfDay(times.zone()).toInstant());
    }
}
