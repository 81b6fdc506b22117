package de.lokaltreu.server.areas.club.privacy;

import static de.lokaltreu.server.schema.Tables.CLUB_BARS;
import static de.lokaltreu.server.schema.Tables.CLUB_BOOKINGS;
import static de.lokaltreu.server.schema.Tables.CLUB_CONFLICTS;
import static de.lokaltreu.server.schema.Tables.CLUB_ITEMS;
import static de.lokaltreu.server.schema.Tables.CLUB_OFFLINE_ACTIONS;
import static de.lokaltreu.server.schema.Tables.CLUB_ORDERS;
import static de.lokaltreu.server.schema.Tables.CLUB_PERKS;
import static de.lokaltreu.server.schema.Tables.CLUB_PHONE_CODES;
import static de.lokaltreu.server.schema.Tables.CLUB_PHOTOS;
import static de.lokaltreu.server.schema.Tables.CLUB_PICKS;
import static de.lokaltreu.server.schema.Tables.CLUB_PRIZES;
import static de.lokaltreu.server.schema.Tables.CLUB_VISITS;
import static de.lokaltreu.server.schema.Tables.CLUB_WALK_INS;

import de.lokaltreu.api.club.birthdays.Booking;
import de.lokaltreu.api.club.chat.Friends;
import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.club.guests.Preferences;
import de.lokaltreu.api.club.orders.Order;
import de.lokaltreu.api.club.profile.Visit;
import de.lokaltreu.api.club.show.Prize;
import de.lokaltreu.server.areas.club.birthdays.Bookings;
import de.lokaltreu.server.areas.club.calendar.CurrentNight;
import de.lokaltreu.server.areas.club.chat.ChatPrivacy;
import de.lokaltreu.server.areas.club.chat.Friendships;
import de.lokaltreu.server.areas.club.cloakroom.ItemList;
import de.lokaltreu.server.areas.club.door.CheckOuts;
import de.lokaltreu.server.areas.club.door.GuestFiles;
import de.lokaltreu.server.areas.club.door.Scans;
import de.lokaltreu.server.areas.club.guests.ClubStaff;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.areas.club.guests.GuestVisits;
import de.lokaltreu.server.areas.club.guests.KeptAges;
import de.lokaltreu.server.areas.club.orders.OrderList;
import de.lokaltreu.server.areas.club.orders.OrderSteps;
import de.lokaltreu.server.areas.club.show.Prizes;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.retention.Retention;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The club's part in a member's download and erasure, and what it deletes when its time is up. */
public final class GuestPrivacy {

    record Download(
            @Nullable LocalDate dateOfBirth,
            @Nullable Instant ageVerifiedAt,
            @Nullable String phone,
            @Nullable Instant trustedAt,
            String friendCode,
            Preferences preferences,
            @Nullable String photoAsBase64Jpeg,
            GuestFile.@Nullable Barred barred,
            int visitsInAll,
            List<Visit> visits,
            List<Order> orders,
            List<CloakroomItem> cloakroom,
            List<Booking> bookings,
            List<String> perks,
            List<Prize> prizes,
            Friends friends,
            List<ChatPrivacy.Written> messages) {}

    private GuestPrivacy() {}

    public static Optional<Object> exportActor(UnitOfWork work) {
        UUID id = work.actorId();
        return GuestStatuses.find(work, id)
                .map(guest -> new Download(
                        guest.row().getDateOfBirth(),
                        guest.row().getAgeVerifiedAt(),
                        guest.row().getPhone(),
                        guest.row().getTrustedAt(),
                        guest.row().getFriendCode(),
                        GuestStatuses.preferences(guest.row()),
                        work.sql()
                                .fetchOptional(CLUB_PHOTOS, CLUB_PHOTOS.GUEST_ID.eq(id))
                                .map(photo -> Base64.getEncoder().encodeToString(photo.getJpeg()))
                                .orElse(null),
                        GuestFiles.barred(guest),
                        guest.row().getVisits(),
                        GuestVisits.latest(work, id, Integer.MAX_VALUE),
                        OrderList.everOf(work, id),
                        ItemList.everOf(work, id),
                        Bookings.everOf(work, id),
                        work.sql()
                                .fetch(CLUB_PERKS, CLUB_PERKS.ACCOUNT_ID.eq(id))
                                .map(perk -> perk.getPerk() + " " + perk.getYear()),
                        Prizes.of(work, guest, DSL.noCondition()),
                        Friendships.show(work, guest),
                        ChatPrivacy.writtenByActor(work)));
    }

    /** The rest hangs on the member's row. What restrains the guest is kept. */
    public static void erase(UnitOfWork work, UUID id) {
        GuestStatuses.find(work, id).ifPresent(guest -> {
            CheckOuts.run(work, id);
            OrderSteps.cancelAllOf(work, id);
            GuestRestraints.keep(work, guest);
            ChatPrivacy.erase(work, id);
            ClubStaff.forget(work, id);
            // The doors drop the guest from their copies.
            GuestStatuses.changed(work, id);
        });
    }

    public static void cleanUp(UnitOfWork work) {
        Instant oldest = Retention.oldestRecord(work);
        DSLContext sql = work.sql();
        sql.deleteFrom(CLUB_VISITS).where(CLUB_VISITS.ENTERED_AT.lt(oldest)).execute();
        sql.deleteFrom(CLUB_WALK_INS).where(CLUB_WALK_INS.AT.lt(oldest)).execute();
        sql.deleteFrom(CLUB_ORDERS).where(CLUB_ORDERS.PLACED_AT.lt(oldest)).execute();
        sql.deleteFrom(CLUB_ITEMS).where(CLUB_ITEMS.TAKEN_IN_AT.lt(oldest)).execute();
        sql.deleteFrom(CLUB_BOOKINGS)
                .where(CLUB_BOOKINGS.NIGHT.lt(LocalDate.ofInstant(oldest, work.zone())))
                .execute();
        sql.deleteFrom(CLUB_PRIZES).where(CLUB_PRIZES.WON_AT.lt(oldest)).execute();
        sql.deleteFrom(CLUB_PICKS).where(CLUB_PICKS.ACTIVE_UNTIL.lt(work.now())).execute();
        ChatPrivacy.deleteBefore(work, oldest);
        KeptAges.cleanUp(work);
        Scans.cleanUp(work);
        sql.deleteFrom(CLUB_OFFLINE_ACTIONS)
                .where(CLUB_OFFLINE_ACTIONS.RECEIVED_AT.lt(oldest))
                .execute();
        sql.deleteFrom(CLUB_CONFLICTS).where(CLUB_CONFLICTS.AT.lt(oldest)).execute();
        sql.deleteFrom(CLUB_BARS).where(CLUB_BARS.UNTIL.lt(work.now())).execute();
        sql.deleteFrom(CLUB_PHONE_CODES)
                .where(CLUB_PHONE_CODES.EXPIRES_AT.lt(work.now()))
                .execute();
        sql.deleteFrom(CLUB_PERKS)
                .where(CLUB_PERKS.YEAR.lt(CurrentNight.of(work).date().getYear()))
                .execute();
    }
}
