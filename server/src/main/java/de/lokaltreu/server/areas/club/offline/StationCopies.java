package de.lokaltreu.server.areas.club.offline;

import static de.lokaltreu.server.schema.Tables.CLUB_GUESTS;
import static de.lokaltreu.server.schema.Tables.CLUB_NUMBER_RANGES;
import static de.lokaltreu.server.schema.Tables.CLUB_VISITS;
import static de.lokaltreu.server.schema.Tables.MEMBERS;

import de.lokaltreu.api.club.calendar.Ages;
import de.lokaltreu.api.club.offline.CloakroomCopy;
import de.lokaltreu.api.club.offline.DoorCopy;
import de.lokaltreu.api.club.offline.DoorCopyQuery;
import de.lokaltreu.api.club.offline.KnownGuest;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.club.cloakroom.Cloakroom;
import de.lokaltreu.server.areas.club.cloakroom.ItemList;
import de.lokaltreu.server.areas.club.door.EventAges;
import de.lokaltreu.server.areas.club.door.GuestFiles;
import de.lokaltreu.server.areas.club.guests.GuestStatus;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.areas.club.guests.HeadCount;
import de.lokaltreu.server.areas.club.settings.CurrentClub;
import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.retention.Retention;
import de.lokaltreu.server.schema.tables.records.ClubNumberRangesRecord;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** What each station needs to work without the server, and no more. */
final class StationCopies {
    /** A copy lasts for 24 hours, whose last night ends up to 24 hours later. */
    private static final Duration EVENTS_AHEAD = Duration.ofDays(2);

    private StationCopies() {}

    static DoorCopy forDoor(UnitOfWork work, DoorCopyQuery query) {
        Instant lately = Retention.oldestRecord(work);
        Condition needed = DSL.or(
                GuestStatuses.INSIDE,
                GuestStatuses.BARRED,
                GuestStatuses.BORN.gt(Ages.lastBirthFor(Ages.ADULT, work.today())),
                CLUB_GUESTS.LAST_VISIT_AT.gt(lately),
                MEMBERS.JOINED_AT.gt(lately));
        Page<GuestStatus> guests = GuestStatuses.newestFirst(work, needed.and(among(query.guests())), query.cursor());
        Map<UUID, Integer> items = ItemList.storedFor(
                work, guests.items().stream().map(GuestStatus::id).toList());
        return new DoorCopy(
                work.now(),
                CurrentClub.ageLimits(CurrentClub.read(work)),
                EventAges.between(work, work.now(), work.now().plus(EVENTS_AHEAD)),
                HeadCount.walkIns(work),
                guests.items().stream()
                        .map(guest -> describe(guest, items.getOrDefault(guest.id(), 0)))
                        .toList(),
                guests.next());
    }

    static CloakroomCopy forCloakroom(UnitOfWork work) {
        work.planEachQuery();
        List<Person> inside = work.sql()
                .select(MEMBERS.ID, MEMBERS.DISPLAY_NAME)
                .from(MEMBERS)
                .join(CLUB_VISITS)
                .on(CLUB_VISITS.GUEST_ID.eq(MEMBERS.ID), CLUB_VISITS.LEFT_AT.isNull())
                .orderBy(MEMBERS.DISPLAY_NAME)
                .fetch(row -> new Person(row.value1(), row.value2()));
        return new CloakroomCopy(
                work.now(), rangeOfActor(work).orElseGet(() -> assignRange(work)), ItemList.current(work), inside);
    }

    private static Condition among(@Nullable String ids) {
        if (ids == null) {
            return DSL.noCondition();
        }
        return CLUB_GUESTS.ID.eq(DSL.any(Stream.of(ids.split(","))
                .filter(id -> !id.isEmpty())
                .map(id -> Ids.parse(id)
                        .orElseThrow(() -> Refusal.invalid("guests", "must be ids with commas between them")))
                .toArray(UUID[]::new)));
    }

    private static KnownGuest describe(GuestStatus guest, int items) {
        return new KnownGuest(
                guest.id(),
                guest.name(),
                Secrets.base64url(guest.row().getPassSecret()),
                guest.born(),
                guest.isVerified(),
                GuestFiles.barred(guest),
                guest.suspended(),
                guest.insideSince(),
                guest.visit() == null ? null : guest.visit().getCompanionId(),
                items,
                guest.row().getVisits());
    }

    private static Optional<Integer> rangeOfActor(UnitOfWork work) {
        return work.sql()
                .fetchOptional(CLUB_NUMBER_RANGES, CLUB_NUMBER_RANGES.DEVICE_ID.eq(work.actorId()))
                .map(ClubNumberRangesRecord::getFirstNumber);
    }

    private static int assignRange(UnitOfWork work) {
        Cloakroom.lock(work);
        return rangeOfActor(work).orElseGet(() -> {
            Set<Integer> taken = work.sql().fetch(CLUB_NUMBER_RANGES).intoSet(CLUB_NUMBER_RANGES.FIRST_NUMBER);
            int first = CloakroomCopy.RANGE + 1;
            while (taken.contains(first)) {
                first += CloakroomCopy.RANGE;
            }
            work.insert(new ClubNumberRangesRecord(work.actorId(), work.tenantId(), first));
            return first;
        });
    }
}
