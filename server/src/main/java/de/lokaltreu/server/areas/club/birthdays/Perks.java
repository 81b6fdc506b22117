package de.lokaltreu.server.areas.club.birthdays;

import static de.lokaltreu.server.schema.Tables.CLUB_PERKS;
import static de.lokaltreu.server.schema.Tables.CLUB_PRODUCTS;

import de.lokaltreu.api.club.ClubAuditAction;
import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.birthdays.DrinkClaim;
import de.lokaltreu.api.club.calendar.Night;
import de.lokaltreu.api.club.orders.Order;
import de.lokaltreu.api.restraints.RestraintKind;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.server.areas.club.calendar.Anniversary;
import de.lokaltreu.server.areas.club.guests.GuestStatus;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.areas.club.orders.Basket;
import de.lokaltreu.server.areas.club.orders.OrderList;
import de.lokaltreu.server.areas.club.orders.OrderSteps;
import de.lokaltreu.server.areas.club.orders.PlaceOrder;
import de.lokaltreu.server.areas.club.orders.ServingRules;
import de.lokaltreu.server.areas.club.settings.CurrentClub;
import de.lokaltreu.server.kernel.db.StoredEnums;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.restraints.Restraints;
import de.lokaltreu.server.schema.tables.records.ClubPerksRecord;
import de.lokaltreu.server.schema.tables.records.ClubProductsRecord;
import de.lokaltreu.server.schema.tables.records.ClubsRecord;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a birthday brings, once a year in each club. */
public final class Perks {

    enum Perk {
        DRINK,
        FAST_LANE
    }

    private Perks() {}

    /** Empty where the club gives none. */
    static Optional<ClubProductsRecord> drink(UnitOfWork work, ClubsRecord club) {
        return club.getOrders() && club.getBirthdayDrinkId() != null
                ? work.sql().fetchOptional(CLUB_PRODUCTS, CLUB_PRODUCTS.ID.eq(club.getBirthdayDrinkId()))
                : Optional.empty();
    }

    static Order claimDrink(UnitOfWork work, DrinkClaim claim) {
        OrderSteps.lock(work);
        GuestStatus guest = GuestStatuses.acting(work);
        CurrentClub.requireOn(guest.club().getBirthdays());
        ClubProductsRecord drink = drink(work, guest.club()).orElseThrow(() -> Refusal.of(ClubError.FEATURE_OFF));
        ServingRules.throwAny(drinkRefusal(work, guest, drink));
        UUID orderId =
                PlaceOrder.asPerk(work, guest, Basket.free(drink, guest.club().getBirthdayDrinks()), claim.table());
        use(work, guest, Perk.DRINK, orderId);
        work.audit(ClubAuditAction.BIRTHDAY_DRINK_CLAIMED, guest.id());
        return OrderList.one(work, orderId);
    }

    public static void grantFastLane(UnitOfWork work, UUID guestId) {
        work.locks().tenantShared();
        GuestStatus guest = GuestStatuses.get(work, guestId);
        CurrentClub.requireOn(guest.club().getBirthdays() && guest.club().getBirthdayFastLane());
        ServingRules.throwAny(refusal(work, guest, Perk.FAST_LANE));
        use(work, guest, Perk.FAST_LANE, null);
        work.audit(ClubAuditAction.FAST_LANE_GRANTED, guestId);
    }

    /** For a guest who is going. A night over New Year reaches into 1 January. */
    public static void keepUsed(UnitOfWork work, UUID guestId) {
        for (ClubPerksRecord used : work.sql()
                .deleteFrom(CLUB_PERKS)
                .where(CLUB_PERKS.ACCOUNT_ID.eq(guestId))
                .returning()
                .fetch()) {
            Instant end = new Night(LocalDate.of(used.getYear(), 12, 31), work.zone()).end();
            Restraints.keepOnce(
                    work,
                    guestId,
                    Restraints.draft(work, RestraintKind.USED_PERK, keptAs(used.getPerk(), used.getYear()), end));
        }
    }

    private static String keptAs(String perk, int year) {
        return perk + " " + year;
    }

    /** It needs no verified phone, since nothing is left to pay. */
    static Optional<ErrorCode> drinkRefusal(UnitOfWork work, GuestStatus guest, ClubProductsRecord drink) {
        return refusal(work, guest, Perk.DRINK)
                .or(() -> ServingRules.refusal(guest, false))
                .or(() -> ServingRules.refusal(guest, drink));
    }

    static Optional<ErrorCode> refusal(UnitOfWork work, GuestStatus guest, Perk perk) {
        if (guest.birthday().filter(Anniversary::tonight).isEmpty()) {
            return Optional.of(ClubError.NOT_BIRTHDAY);
        }
        if (!guest.isBirthdayBelieved()) {
            return Optional.of(ClubError.AGE_NOT_VERIFIED);
        }
        return work.sql()
                                .fetchExists(
                                        CLUB_PERKS,
                                        CLUB_PERKS.ACCOUNT_ID.eq(guest.id()),
                                        CLUB_PERKS.YEAR.eq(year(guest)),
                                        CLUB_PERKS.PERK.eq(StoredEnums.text(perk)))
                        || Restraints.holds(
                                work, guest.id(), RestraintKind.USED_PERK, keptAs(StoredEnums.text(perk), year(guest)))
                ? Optional.of(ClubError.PERK_USED)
                : Optional.empty();
    }

    private static void use(UnitOfWork work, GuestStatus guest, Perk perk, @Nullable UUID orderId) {
        if (work.sql()
                        .insertInto(CLUB_PERKS)
                        .set(new ClubPerksRecord(
                                work.tenantId(), guest.id(), year(guest), StoredEnums.text(perk), orderId))
                        .onConflictDoNothing()
                        .execute()
                == 0) {
            throw Refusal.of(ClubError.PERK_USED);
        }
        GuestStatuses.changed(work, guest.id());
    }

    /** The birthday's, which a night over New Year does not change. */
    private static int year(GuestStatus guest) {
        return guest.birthday().orElseThrow().on().getYear();
    }
}
