package de.lokaltreu.server.areas.club.guests;

import static de.lokaltreu.server.schema.Tables.CLUB_BARS;
import static de.lokaltreu.server.schema.Tables.CLUB_GUESTS;
import static de.lokaltreu.server.schema.Tables.CLUB_VISITS;
import static de.lokaltreu.server.schema.Tables.MEMBERS;
import static de.lokaltreu.server.schema.Tables.MEMBERSHIPS;

import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.calendar.Ages;
import de.lokaltreu.api.club.guests.Preferences;
import de.lokaltreu.api.live.CoreLiveEvent;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.club.settings.CurrentClub;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.routing.PageCursor;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.restraints.Restraints;
import de.lokaltreu.server.schema.tables.records.ClubGuestsRecord;
import de.lokaltreu.server.schema.tables.records.ClubsRecord;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SelectConditionStep;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Reads the guests of the club in scope. Every member is one. */
public final class GuestStatuses {

    /** For the conditions that this class takes. */
    public static final Condition INSIDE = CLUB_VISITS.ID.isNotNull();

    public static final Condition BARRED = CLUB_BARS.SINCE.isNotNull().or(MEMBERSHIPS.SUSPENDED_AT.isNotNull());

    /** The same as {@link GuestStatus#born}. */
    public static final Field<LocalDate> BORN = DSL.greatest(
            CLUB_GUESTS.DATE_OF_BIRTH,
            DSL.when(CLUB_GUESTS.AGE_VERIFIED_AT.isNull(), CLUB_GUESTS.INHERITED_DATE_OF_BIRTH));

    private static final Field<String> COMPANION = DSL.field(DSL.name("companion_name"), String.class);

    private GuestStatuses() {}

    /** Makes guests of those of these members who are none yet, with the age that the group knows and what they left behind. */
    public static void enrol(UnitOfWork work, Condition members) {
        work.locks().tenantShared();
        List<UUID> added = work.sql()
                .insertInto(CLUB_GUESTS, CLUB_GUESTS.ID)
                .select(DSL.select(MEMBERS.ID).from(MEMBERS).where(members))
                .onConflictDoNothing()
                .returningResult(CLUB_GUESTS.ID)
                .fetch(CLUB_GUESTS.ID);
        AgeRecords.adopt(work, added);
        // Of many at once, only those whom this club restrains are looked at.
        List<UUID> returning = added.size() <= 1
                ? added
                : work.sql()
                        .select(CLUB_GUESTS.ID)
                        .from(CLUB_GUESTS)
                        .where(
                                CLUB_GUESTS.ID.eq(DSL.any(added.toArray(UUID[]::new))),
                                CLUB_GUESTS.ID.in(Restraints.accountIds()))
                        .fetch(CLUB_GUESTS.ID);
        returning.forEach(id -> ReturningGuests.takeOver(work, id));
    }

    public static void enrolActor(UnitOfWork work) {
        enrol(work, MEMBERS.ID.eq(work.actorId()));
    }

    public static GuestStatus acting(UnitOfWork work) {
        return find(work, work.actorId()).orElseGet(() -> {
            // Somebody who joined through another area at the moment when this one was switched on.
            enrolActor(work);
            return get(work, work.actorId());
        });
    }

    /** For what a barred guest may not do, in a feature that the club can switch off. */
    public static GuestStatus actingIn(UnitOfWork work, Predicate<ClubsRecord> feature) {
        GuestStatus guest = acting(work);
        CurrentClub.requireOn(feature.test(guest.club()));
        if (guest.isBarred()) {
            throw Refusal.of(ClubError.GUEST_BARRED);
        }
        return guest;
    }

    public static GuestStatus get(UnitOfWork work, UUID id) {
        return find(work, id).orElseThrow(Refusal::notFound);
    }

    public static Optional<GuestStatus> find(UnitOfWork work, UUID id) {
        return read(work, select(work, CLUB_GUESTS.ID.eq(id)).fetch()).stream().findFirst();
    }

    /** By name. */
    public static List<GuestStatus> all(UnitOfWork work, Condition wanted) {
        work.planEachQuery();
        return read(
                work,
                select(work, wanted).orderBy(MEMBERS.DISPLAY_NAME, MEMBERS.ID).fetch());
    }

    public static Page<GuestStatus> newestFirst(UnitOfWork work, Condition wanted, @Nullable String cursor) {
        work.planEachQuery();
        Page<Record> rows = PageCursor.newestFirst(select(work, wanted), cursor, MEMBERS.JOINED_AT, MEMBERS.ID);
        return new Page<>(read(work, rows.items()), rows.next());
    }

    public static Condition minorsInside(UnitOfWork work) {
        return INSIDE.and(BORN.gt(Ages.lastBirthFor(Ages.ADULT, work.today())));
    }

    /** Those whose birthday may fall between these days. The caller works out which do. */
    public static Condition bornAround(LocalDate first, LocalDate last) {
        List<Integer> days = Stream.concat(
                        first.datesUntil(last.plusDays(1)).map(day -> day.getMonthValue() * 100 + day.getDayOfMonth()),
                        Stream.of(229))
                .toList();
        return DSL.month(CLUB_GUESTS.DATE_OF_BIRTH)
                .times(100)
                .plus(DSL.day(CLUB_GUESTS.DATE_OF_BIRTH))
                .in(days);
    }

    /** Writes the fields that are set in {@code changed}. */
    public static void change(UnitOfWork work, UUID id, ClubGuestsRecord changed) {
        if (work.sql()
                        .update(CLUB_GUESTS)
                        .set(changed)
                        .where(CLUB_GUESTS.ID.eq(id))
                        .execute()
                == 0) {
            throw Refusal.notFound();
        }
        changed(work, id);
    }

    /** Has the guest's pages and the door read afresh. */
    public static void changed(UnitOfWork work, UUID id) {
        changedIn(work, work.tenantId(), id);
    }

    public static void changedIn(UnitOfWork work, UUID clubId, UUID id) {
        work.afterCommit().announce(Topic.member(clubId, id), CoreLiveEvent.MEMBER_CHANGED, null);
        work.afterCommit().announce(Topic.staffOf(clubId), ClubLiveEvent.DOOR_CHANGED, id);
    }

    /** Until the commit, keeps out the work of all clubs that changes where this guest is, or how old. */
    public static void lock(UnitOfWork work, UUID id) {
        work.locks().acrossTenants("guest " + id);
    }

    private static SelectConditionStep<Record> select(UnitOfWork work, Condition wanted) {
        return work.sql()
                .select(CLUB_GUESTS.fields())
                .select(CLUB_BARS.fields())
                .select(CLUB_VISITS.fields())
                .select(
                        MEMBERS.ID,
                        MEMBERS.DISPLAY_NAME,
                        MEMBERS.JOINED_AT,
                        MEMBERSHIPS.ROLE,
                        MEMBERSHIPS.SUSPENDED_AT,
                        companion(work).as(COMPANION))
                .from(CLUB_GUESTS)
                .join(MEMBERS)
                .on(MEMBERS.ID.eq(CLUB_GUESTS.ID))
                .join(MEMBERSHIPS)
                .on(MEMBERSHIPS.ACCOUNT_ID.eq(CLUB_GUESTS.ID), MEMBERSHIPS.TENANT_ID.eq(CLUB_GUESTS.TENANT_ID))
                .leftJoin(CLUB_BARS)
                .on(
                        CLUB_BARS.ACCOUNT_ID.eq(CLUB_GUESTS.ID),
                        CLUB_BARS.UNTIL.isNull().or(CLUB_BARS.UNTIL.gt(work.now())))
                .leftJoin(CLUB_VISITS)
                .on(CLUB_VISITS.GUEST_ID.eq(CLUB_GUESTS.ID), CLUB_VISITS.LEFT_AT.isNull())
                .where(wanted);
    }

    private static Field<String> companion(UnitOfWork work) {
        var adult = CLUB_GUESTS.as("adult");
        var stay = CLUB_VISITS.as("stay");
        var named = MEMBERS.as("named");
        return DSL.when(
                CLUB_VISITS.COMPANION_ID.isNotNull(),
                DSL.field(DSL.select(named.DISPLAY_NAME)
                        .from(adult)
                        .join(named)
                        .on(named.ID.eq(adult.ID))
                        .join(stay)
                        .on(stay.GUEST_ID.eq(adult.ID), stay.LEFT_AT.isNull())
                        .where(
                                adult.ID.eq(CLUB_VISITS.COMPANION_ID),
                                adult.AGE_VERIFIED_AT.isNotNull(),
                                adult.DATE_OF_BIRTH.le(Ages.lastBirthFor(Ages.ADULT, work.today())))));
    }

    private static List<GuestStatus> read(UnitOfWork work, List<Record> rows) {
        if (rows.isEmpty()) {
            return List.of();
        }
        ClubsRecord club = CurrentClub.read(work);
        return rows.stream()
                .map(row -> new GuestStatus(
                        club,
                        work.now(),
                        work.zone(),
                        row.into(CLUB_GUESTS),
                        row.get(MEMBERS.DISPLAY_NAME),
                        row.get(MEMBERSHIPS.ROLE),
                        row.get(MEMBERSHIPS.SUSPENDED_AT) != null,
                        row.get(CLUB_BARS.SINCE) == null ? null : row.into(CLUB_BARS),
                        row.get(CLUB_VISITS.ID) == null ? null : row.into(CLUB_VISITS),
                        row.get(COMPANION) == null
                                ? null
                                : new Person(row.get(CLUB_VISITS.COMPANION_ID), row.get(COMPANION))))
                .toList();
    }

    public static Preferences preferences(ClubGuestsRecord row) {
        return new Preferences(row.getLanguage(), row.getNamedByDj(), row.getWantsOffer());
    }
}
