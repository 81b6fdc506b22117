package de.lokaltreu.server.areas.club.door;

import static de.lokaltreu.server.schema.Tables.CLUB_SCANS;

import de.lokaltreu.api.club.ClubAuditAction;
import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.door.ScanUndo;
import de.lokaltreu.server.areas.club.guests.GuestStatus;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.areas.club.guests.HeadCount;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.ClubScansRecord;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The log of check-ins and check-outs, which lets one be added late or taken back. The door must be locked. */
public final class Scans {
    /** A door that reports later than this finds only the visits, and not the scans that changed nothing. */
    private static final Duration KEPT_FOR = Duration.ofDays(7);

    private Scans() {}

    /** For one that takes effect now. */
    static void note(UnitOfWork work, UUID guestId, boolean entering, @Nullable UUID companionId) {
        insert(work, guestId, work.now(), entering, companionId);
    }

    /** Leaves the guest's visits as if the scan had arrived at its time. */
    public static void addLate(
            UnitOfWork work, UUID guestId, Instant at, boolean entering, @Nullable UUID companionId) {
        insert(work, guestId, at, entering, companionId);
        VisitRebuilder.run(work, guestId, at, List.of());
        work.audit(entering ? ClubAuditAction.CHECKED_IN : ClubAuditAction.CHECKED_OUT, guestId);
    }

    static void undo(UnitOfWork work, UUID guestId, ScanUndo wanted) {
        HeadCount.lock(work);
        GuestStatus guest = GuestStatuses.get(work, guestId);
        boolean entering = wanted.direction() == ScanUndo.Direction.CHECK_IN;
        if (!entering && guest.isBarred()) {
            throw Refusal.of(ClubError.GUEST_BARRED);
        }
        withdraw(work, guestId, entering, work.now());
        if (GuestStatuses.get(work, guestId).isInside() == guest.isInside()) {
            throw Refusal.of(ClubError.CANNOT_BE_UNDONE);
        }
    }

    /** Takes back the actor's last scans of a guest before a moment, as far as they go in this direction. */
    public static void withdraw(UnitOfWork work, UUID guestId, boolean entering, Instant at) {
        List<ClubScansRecord> last = work
                .sql()
                .selectFrom(CLUB_SCANS)
                .where(
                        CLUB_SCANS.GUEST_ID.eq(guestId),
                        CLUB_SCANS.SCANNED_BY.eq(work.actorId()),
                        CLUB_SCANS.AT.between(at.minus(ScanUndo.WINDOW), at))
                .orderBy(CLUB_SCANS.AT.desc(), CLUB_SCANS.ID.desc())
                .fetch()
                .stream()
                .takeWhile(scan -> scan.getEntering() == entering)
                .toList();
        if (!last.isEmpty()) {
            work.sql()
                    .deleteFrom(CLUB_SCANS)
                    .where(CLUB_SCANS.ID.in(
                            last.stream().map(ClubScansRecord::getId).toList()))
                    .execute();
            VisitRebuilder.run(work, guestId, last.get(last.size() - 1).getAt(), last);
            work.audit(ClubAuditAction.SCAN_UNDONE, guestId);
        }
    }

    public static void cleanUp(UnitOfWork work) {
        work.sql()
                .deleteFrom(CLUB_SCANS)
                .where(CLUB_SCANS.AT.lt(work.now().minus(KEPT_FOR)))
                .execute();
    }

    private static void insert(
            UnitOfWork work, UUID guestId, Instant at, boolean entering, @Nullable UUID companionId) {
        work.insert(new ClubScansRecord(
                Ids.next(),
                work.tenantId(),
                guestId,
                at,
                entering,
                companionId,
                work.actor().id()));
    }
}
