package de.lokaltreu.server.areas.club.door;

import static de.lokaltreu.server.schema.Tables.CLUB_GUESTS;
import static de.lokaltreu.server.schema.Tables.CLUB_SCANS;
import static de.lokaltreu.server.schema.Tables.CLUB_VISITS;

import de.lokaltreu.api.club.calendar.Night;
import de.lokaltreu.api.club.profile.Visit;
import de.lokaltreu.server.areas.club.chat.Friendships;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.areas.club.guests.GuestVisits;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.ClubGuestsRecord;
import de.lokaltreu.server.schema.tables.records.ClubScansRecord;
import de.lokaltreu.server.schema.tables.records.ClubVisitsRecord;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works a guest's visits out anew from the scans, so that the order in which doors report them does not matter. */
final class VisitRebuilder {
    private record Passage(
            Instant at, boolean entering, @Nullable UUID companionId) {
        static Passage of(ClubScansRecord scan) {
            return new Passage(scan.getAt(), scan.getEntering(), scan.getCompanionId());
        }

        boolean isAmong(List<Passage> others) {
            return others.stream().anyMatch(other -> other.at.equals(at) && other.entering == entering);
        }
    }

    private VisitRebuilder() {}

    /** From the night of {@code since} on. {@code withdrawn} are scans that have just been deleted. */
    static void run(UnitOfWork work, UUID guestId, Instant since, List<ClubScansRecord> withdrawn) {
        GuestStatuses.lock(work, guestId);
        Instant nightfall = Night.around(since, work.zone()).start();
        List<ClubVisitsRecord> before = work.sql()
                .deleteFrom(CLUB_VISITS)
                .where(
                        CLUB_VISITS.GUEST_ID.eq(guestId),
                        CLUB_VISITS.LEFT_AT.isNull().or(CLUB_VISITS.LEFT_AT.ge(nightfall)))
                .returning()
                .fetch()
                .sortAsc(CLUB_VISITS.ENTERED_AT);
        Instant from = before.isEmpty()
                ? nightfall
                : Collections.min(List.of(nightfall, before.get(0).getEnteredAt()));
        List<ClubVisitsRecord> after = visitsOf(work, guestId, passages(work, guestId, from, before, withdrawn));
        for (ClubVisitsRecord visit : after) {
            before.stream().filter(old -> overlap(old, visit)).forEach(old -> carryOver(old, visit));
            work.insert(visit);
        }
        recount(work, guestId, before, after);
        Friendships.tellOfPresence(work, List.of(guestId));
        CurfewNotices.lookAt(work, CLUB_GUESTS.ID.eq(guestId).or(CLUB_VISITS.COMPANION_ID.eq(guestId)));
    }

    /** The scans, and those ends of visits that have none, such as the check-out of a guest who was idle. */
    private static List<Passage> passages(
            UnitOfWork work,
            UUID guestId,
            Instant from,
            List<ClubVisitsRecord> visits,
            List<ClubScansRecord> withdrawn) {
        List<Passage> scanned = work.sql()
                .selectFrom(CLUB_SCANS)
                .where(CLUB_SCANS.GUEST_ID.eq(guestId), CLUB_SCANS.AT.ge(from))
                .orderBy(CLUB_SCANS.AT, CLUB_SCANS.ID)
                .fetch(Passage::of);
        List<Passage> mistaken = withdrawn.stream().map(Passage::of).toList();
        Stream<Passage> ends = visits.stream()
                .flatMap(visit -> Stream.concat(
                        Stream.of(new Passage(visit.getEnteredAt(), true, visit.getCompanionId())),
                        Stream.ofNullable(visit.getLeftAt()).map(left -> new Passage(left, false, null))))
                .filter(end -> !end.isAmong(scanned) && !end.isAmong(mistaken));
        return Stream.concat(scanned.stream(), ends)
                .sorted(Comparator.comparing(Passage::at))
                .toList();
    }

    private static List<ClubVisitsRecord> visitsOf(UnitOfWork work, UUID guestId, List<Passage> passages) {
        List<ClubVisitsRecord> visits = new ArrayList<>();
        ClubVisitsRecord open = null;
        for (Passage passage : passages) {
            if (passage.entering()) {
                if (open == null) {
                    open = CheckIns.newVisit(work, guestId, passage.at());
                    visits.add(open);
                }
                open.setActiveAt(passage.at());
                Optional.ofNullable(passage.companionId()).ifPresent(open::setCompanionId);
            } else if (open != null) {
                open.setLeftAt(passage.at());
                // A reminder of a coat would come too late, or before the cloakroom has reported handing it out.
                open.setSeenOff(true);
                open = null;
            }
        }
        return visits;
    }

    private static boolean overlap(ClubVisitsRecord one, ClubVisitsRecord other) {
        return (one.getLeftAt() == null || !one.getLeftAt().isBefore(other.getEnteredAt()))
                && (other.getLeftAt() == null || !other.getLeftAt().isBefore(one.getEnteredAt()));
    }

    /** So that no notice goes out a second time. */
    private static void carryOver(ClubVisitsRecord old, ClubVisitsRecord visit) {
        visit.setActiveAt(Collections.max(List.of(old.getActiveAt(), visit.getActiveAt())));
        visit.setLeftAlone(old.getLeftAlone());
        visit.setReminded(old.getReminded());
        visit.setToldToLeave(old.getToldToLeave());
    }

    private static void recount(
            UnitOfWork work, UUID guestId, List<ClubVisitsRecord> before, List<ClubVisitsRecord> after) {
        ClubGuestsRecord guest = GuestStatuses.get(work, guestId).row();
        var changed = new ClubGuestsRecord();
        changed.setVisits(Math.max(0, guest.getVisits() - nightsOf(before) + nightsOf(after)));
        changed.setFirstNight(
                changed.getVisits() == 0
                        ? null
                        : Stream.concat(
                                        Stream.ofNullable(guest.getFirstNight()),
                                        after.stream().map(ClubVisitsRecord::getNight))
                                .min(Comparator.naturalOrder())
                                .orElse(null));
        changed.setLastVisitAt(GuestVisits.latest(work, guestId, 1).stream()
                .findFirst()
                .map(Visit::enteredAt)
                .orElse(null));
        GuestStatuses.change(work, guestId, changed);
    }

    private static int nightsOf(List<ClubVisitsRecord> visits) {
        return (int) visits.stream().map(ClubVisitsRecord::getNight).distinct().count();
    }
}
