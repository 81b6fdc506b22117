package de.lokaltreu.api.club.birthdays;

import static de.lokaltreu.api.wire.Caller.ADMIN;
import static de.lokaltreu.api.wire.Caller.DJ;
import static de.lokaltreu.api.wire.Caller.MEMBER;

import de.lokaltreu.api.club.orders.Order;
import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.api.wire.Route;

/** Birthdays' perks and bookings. */
public final class BirthdayRoutes {
    public static final Route<DrinkClaim, Order> CLAIM_DRINK = Route.post(
                    "/v1/club/me/birthday/drink", "Order the free drink, once a year")
            .by(MEMBER)
            .takes(DrinkClaim.class)
            .answers(201, Order.class);

    public static final Route<NewBooking, Booking> ASK = Route.post(
                    "/v1/club/bookings", "Ask to book the birthday's group package")
            .by(MEMBER)
            .takes(NewBooking.class)
            .answers(201, Booking.class);

    public static final Route<PageQuery, Page<Booking>> BOOKINGS = Route.get(
                    "/v1/club/bookings", "The requests, the newest first")
            .by(ADMIN)
            .takes(PageQuery.class)
            .answersPageOf(Booking.class);

    public static final Route<BookingAnswer, Booking> ANSWER = Route.post(
                    "/v1/club/bookings/{id}/answer", "Confirm or decline a request")
            .by(ADMIN)
            .takes(BookingAnswer.class)
            .answers(200, Booking.class);

    public static final Route<None, Floor> FLOOR = Route.get(
                    "/v1/club/floor", "The head count and the birthdays, for the DJ")
            .by(DJ, ADMIN)
            .answers(200, Floor.class);

    private BirthdayRoutes() {}
}
