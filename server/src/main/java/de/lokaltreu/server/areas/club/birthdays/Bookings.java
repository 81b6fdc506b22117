package de.lokaltreu.server.areas.club.birthdays;

import static de.lokaltreu.server.schema.Tables.CLUB_BOOKINGS;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.club.ClubAuditAction;
import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.birthdays.Booking;
import de.lokaltreu.api.club.birthdays.BookingAnswer;
import de.lokaltreu.api.club.birthdays.NewBooking;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.club.calendar.CurrentNight;
import de.lokaltreu.server.areas.club.guests.GuestStatus;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.routing.PageCursor;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.MemberNames;
import de.lokaltreu.server.platform.members.Members;
import de.lokaltreu.server.platform.members.Notices;
import de.lokaltreu.server.platform.members.TypedText;
import de.lokaltreu.server.schema.tables.records.ClubBookingsRecord;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** Requests for a birthday's group package. */
public final class Bookings {

    private static final int MOST_DAYS_AHEAD = 60;
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("dd.MM.uuuu", Locale.GERMAN);
    private static final Condition ASKED = CLUB_BOOKINGS.STATUS.eq(Booking.BookingStatus.ASKED);

    private Bookings() {}

    public static Booking ask(UnitOfWork work, NewBooking wanted) {
        work.locks().tenantShared();
        work.locks().named("bookings");
        GuestStatus guest =
                GuestStatuses.actingIn(work, club -> club.getBirthdays() && club.getBirthdayOffer() != null);
        if (guest.birthday()
                .filter(next -> Birthdays.daysUntil(work, next) <= Birthdays.OFFER_DAYS)
                .isEmpty()) {
            throw Refusal.of(ClubError.NOT_BIRTHDAY);
        }
        LocalDate tonight = guest.tonight().date();
        if (wanted.night().isBefore(tonight) || wanted.night().isAfter(tonight.plusDays(MOST_DAYS_AHEAD))) {
            throw Refusal.invalid("night", Expectation.WITHIN_DAYS, MOST_DAYS_AHEAD);
        }
        if (current(work, guest.id())
                .filter(earlier -> earlier.status() != Booking.BookingStatus.DECLINED)
                .isPresent()) {
            throw Refusal.of(ClubError.ALREADY_ASKED);
        }
        var booking = new ClubBookingsRecord(
                Ids.next(),
                work.tenantId(),
                guest.id(),
                wanted.night(),
                wanted.people(),
                TypedText.orNull(wanted.wishes()),
                Booking.BookingStatus.ASKED,
                null,
                work.now());
        work.insert(booking);
        Notices.tellAdmins(work, NoticeKind.BOOKING_ASKED, DAY.format(wanted.night()), String.valueOf(wanted.people()));
        return announce(work, booking);
    }

    static Booking answer(UnitOfWork work, UUID id, BookingAnswer answer) {
        work.locks().tenantShared();
        ClubBookingsRecord booking = work.sql()
                .selectFrom(CLUB_BOOKINGS)
                .where(CLUB_BOOKINGS.ID.eq(id))
                .forUpdate()
                .fetchOptional()
                .orElseThrow(Refusal::notFound);
        booking.setStatus(answer.confirm() ? Booking.BookingStatus.CONFIRMED : Booking.BookingStatus.DECLINED);
        booking.setReply(TypedText.orNull(answer.reply()));
        if (work.sql()
                        .update(CLUB_BOOKINGS)
                        .set(booking)
                        .where(CLUB_BOOKINGS.ID.eq(id), ASKED)
                        .execute()
                == 0) {
            throw Refusal.of(CoreError.ALREADY_DECIDED);
        }
        Notices.tell(
                work,
                booking.getGuestId(),
                answer.confirm() ? NoticeKind.BOOKING_CONFIRMED : NoticeKind.BOOKING_DECLINED,
                DAY.format(booking.getNight()),
                requireNonNullElse(booking.getReply(), ""));
        work.audit(ClubAuditAction.BOOKING_ANSWERED, booking.getGuestId());
        return announce(work, booking);
    }

    static Page<Booking> page(UnitOfWork work, PageQuery query) {
        Page<ClubBookingsRecord> rows = PageCursor.newestFirst(
                work.sql().selectFrom(CLUB_BOOKINGS).where(DSL.noCondition()),
                query.cursor(),
                CLUB_BOOKINGS.ASKED_AT,
                CLUB_BOOKINGS.ID);
        return new Page<>(describe(work, rows.items()), rows.next());
    }

    /** The latest for a night that is not over. */
    static Optional<Booking> current(UnitOfWork work, UUID guestId) {
        return latestFirst(
                        work,
                        CLUB_BOOKINGS
                                .GUEST_ID
                                .eq(guestId)
                                .and(CLUB_BOOKINGS.NIGHT.ge(
                                        CurrentNight.of(work).date())))
                .stream()
                .findFirst();
    }

    public static List<Booking> everOf(UnitOfWork work, UUID guestId) {
        return latestFirst(work, CLUB_BOOKINGS.GUEST_ID.eq(guestId));
    }

    private static List<Booking> latestFirst(UnitOfWork work, Condition wanted) {
        return describe(
                work,
                work.sql()
                        .selectFrom(CLUB_BOOKINGS)
                        .where(wanted)
                        .orderBy(CLUB_BOOKINGS.ID.desc())
                        .fetch());
    }

    private static Booking announce(UnitOfWork work, ClubBookingsRecord booking) {
        Members.changed(work, booking.getGuestId());
        work.afterCommit().announce(Topic.staffOf(work.tenantId()), ClubLiveEvent.CLUB_CHANGED, booking.getId());
        return describe(work, List.of(booking)).get(0);
    }

    private static List<Booking> describe(UnitOfWork work, List<ClubBookingsRecord> rows) {
        MemberNames guests = MemberNames.in(work, rows, CLUB_BOOKINGS.GUEST_ID);
        return rows.stream()
                .map(row -> new Booking(
                        row.getId(),
                        guests.get(row.getGuestId()),
                        row.getNight(),
                        row.getPeople(),
                        row.getWishes(),
                        row.getStatus(),
                        row.getReply(),
                        row.getAskedAt()))
                .toList();
    }
}
