package de.lokaltreu.server.areas.club.birthdays;

import static de.lokaltreu.server.schema.Tables.CLUB_GUESTS;

import de.lokaltreu.api.audit.ActorType;
import de.lokaltreu.api.club.birthdays.Birthday;
import de.lokaltreu.api.club.birthdays.BirthdayRoutes;
import de.lokaltreu.api.club.birthdays.Floor;
import de.lokaltreu.api.club.calendar.Night;
import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.server.areas.club.calendar.Anniversary;
import de.lokaltreu.server.areas.club.calendar.CurrentNight;
import de.lokaltreu.server.areas.club.guests.GuestStatus;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.areas.club.guests.HeadCount;
import de.lokaltreu.server.kernel.limits.CoreRateLimit;
import de.lokaltreu.server.kernel.routing.Endpoints;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.ClubsRecord;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/** A birthday as the guest, the door and the DJ see it. */
public final class Birthdays {

    static final int OFFER_DAYS = 7;

    private Birthdays() {}

    public static void addTo(Endpoints endpoints) {
        endpoints.add(BirthdayRoutes.CLAIM_DRINK, (call, claim) -> Perks.claimDrink(call.work(), claim));
        endpoints
                .add(BirthdayRoutes.ASK, (call, wanted) -> Bookings.ask(call.work(), wanted))
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS);
        endpoints.add(BirthdayRoutes.BOOKINGS, (call, query) -> Bookings.page(call.work(), query));
        endpoints.add(BirthdayRoutes.ANSWER, (call, answer) -> Bookings.answer(call.work(), call.id(), answer));
        endpoints.add(BirthdayRoutes.FLOOR, call -> new Floor(HeadCount.inside(call.work()), toAnnounce(call.work())));
    }

    public static Optional<Birthday> of(UnitOfWork work, GuestStatus guest) {
        ClubsRecord club = guest.club();
        return guest.birthday()
                .map(next -> new Birthday(
                        next.on(),
                        next.turns(),
                        daysUntil(work, next),
                        next.tonight(),
                        Perks.drink(work, club)
                                .map(drink -> new Birthday.FreeDrink(
                                        drink.getName(),
                                        club.getBirthdayDrinks(),
                                        Perks.drinkRefusal(work, guest, drink)
                                                .map(ErrorCode::name)
                                                .orElse(null)))
                                .orElse(null),
                        club.getBirthdayFastLane(),
                        guest.row().getWantsOffer() && daysUntil(work, next) <= OFFER_DAYS
                                ? club.getBirthdayOffer()
                                : null,
                        Bookings.current(work, guest.id()).orElse(null)));
    }

    public static Optional<GuestFile.BirthdayTonight> atDoor(UnitOfWork work, GuestStatus guest) {
        return guest.birthday()
                .filter(Anniversary::tonight)
                .map(birthday -> new GuestFile.BirthdayTonight(
                        birthday.turns(),
                        guest.isBirthdayBelieved(),
                        guest.club().getBirthdayFastLane()
                                && Perks.refusal(work, guest, Perks.Perk.FAST_LANE)
                                        .isEmpty()));
    }

    /** Those who are inside and agreed to be named. */
    public static List<Person> toAnnounce(UnitOfWork work) {
        Night night = CurrentNight.of(work);
        return GuestStatuses.all(
                        work,
                        GuestStatuses.INSIDE
                                .and(CLUB_GUESTS.NAMED_BY_DJ)
                                .and(GuestStatuses.bornAround(night.date(), night.morning())))
                .stream()
                .filter(guest -> guest.club().getBirthdayAnnouncement()
                        && guest.isBirthdayBelieved()
                        && guest.birthday().filter(Anniversary::tonight).isPresent())
                .map(GuestStatus::person)
                .toList();
    }

    static int daysUntil(UnitOfWork work, Anniversary birthday) {
        return (int) Math.max(0, ChronoUnit.DAYS.between(work.today(), birthday.on()));
    }
}
