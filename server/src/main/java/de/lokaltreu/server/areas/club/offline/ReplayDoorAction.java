package de.lokaltreu.server.areas.club.offline;

import static de.lokaltreu.server.schema.Tables.CLUB_CONFLICTS;
import static de.lokaltreu.server.schema.Tables.CLUB_GUESTS;
import static de.lokaltreu.server.schema.Tables.CLUB_VISITS;

import de.lokaltreu.api.club.ClubAuditAction;
import de.lokaltreu.api.club.calendar.Ages;
import de.lokaltreu.api.club.door.Conflict;
import de.lokaltreu.api.club.door.ScanUndo;
import de.lokaltreu.api.club.offline.DoorAction;
import de.lokaltreu.server.areas.club.door.Conflicts;
import de.lokaltreu.server.areas.club.door.CurfewNotices;
import de.lokaltreu.server.areas.club.door.EntryRules;
import de.lokaltreu.server.areas.club.door.Scans;
import de.lokaltreu.server.areas.club.guests.AgeRecords;
import de.lokaltreu.server.areas.club.guests.GuestStatus;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.areas.club.guests.HeadCount;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.ClubBarsRecord;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Stores what a door did without the server, as of its time. It has happened, so a rule that it broke makes a conflict and no refusal. */
record ReplayDoorAction(UnitOfWork work, DoorAction action, Instant at) {
    void run() {
        HeadCount.lock(work);
        switch (action.kind()) {
            case WALK_IN -> HeadCount.record(work, action.id(), at, 1);
            case WALK_OUT -> HeadCount.record(work, action.id(), at, -1);
            case CHECK_IN ->
                guest().ifPresentOrElse(this::checkIn, () -> conflict(Conflict.ConflictKind.GUEST_UNKNOWN, null));
            case CHECK_OUT -> guest().ifPresent(guest -> Scans.addLate(work, guest.id(), at, false, null));
            case UNDO_CHECK_IN -> guest().ifPresent(this::undoCheckIn);
            case UNDO_CHECK_OUT -> guest().ifPresent(this::undoCheckOut);
            case REFUSAL -> guest().ifPresent(guest -> work.audit(ClubAuditAction.ENTRY_REFUSED, guest.id()));
            case ID_CHECK -> guest().ifPresent(this::checkId);
        }
    }

    private Optional<GuestStatus> guest() {
        if (action.guestId() == null) {
            throw Refusal.invalid("guestId", "is required for this kind");
        }
        return GuestStatuses.find(work, action.guestId());
    }

    private void checkIn(GuestStatus guest) {
        ClubBarsRecord bar = guest.bar();
        // A bar that came later has checked the guest out at its own time.
        if (guest.suspended() || (bar != null && !bar.getSince().isAfter(at))) {
            conflict(Conflict.ConflictKind.ADMITTED_BARRED, guest.id());
            return;
        }
        Optional<GuestStatus> companion =
                Optional.ofNullable(action.companionId()).flatMap(id -> GuestStatuses.find(work, id));
        Scans.addLate(work, guest.id(), at, true, companion.map(GuestStatus::id).orElse(null));
        boolean accompanied =
                companion.filter(adult -> adult.isAtLeast(Ages.ADULT)).isPresent() || guest.companion() != null;
        if (!EntryRules.ageAllowedEntry(work, guest, accompanied, at)) {
            conflict(Conflict.ConflictKind.ADMITTED_AGAINST_AGE, guest.id());
        }
    }

    private void undoCheckIn(GuestStatus guest) {
        Scans.withdraw(work, guest.id(), true, at);
        Conflicts.remove(
                work,
                CLUB_CONFLICTS.GUEST_ID.eq(guest.id()),
                CLUB_CONFLICTS.DEVICE_ID.eq(work.actorId()),
                CLUB_CONFLICTS.AT.between(at.minus(ScanUndo.WINDOW), at),
                CLUB_CONFLICTS.KIND.in(
                        Conflict.ConflictKind.ADMITTED_BARRED, Conflict.ConflictKind.ADMITTED_AGAINST_AGE));
    }

    private void undoCheckOut(GuestStatus guest) {
        if (guest.isBarred()) {
            conflict(Conflict.ConflictKind.ADMITTED_BARRED, guest.id());
        } else {
            Scans.withdraw(work, guest.id(), false, at);
        }
    }

    private void checkId(GuestStatus guest) {
        LocalDate born = action.dateOfBirth();
        if (born == null) {
            throw Refusal.invalid("dateOfBirth", "is required for this kind");
        }
        if (!guest.isVerified() || !guest.row().getAgeVerifiedAt().isAfter(at)) {
            AgeRecords.verify(work, guest.id(), born, at);
            CurfewNotices.lookAt(work, CLUB_GUESTS.ID.eq(guest.id()).or(CLUB_VISITS.COMPANION_ID.eq(guest.id())));
        } else if (!born.equals(guest.born())) {
            conflict(Conflict.ConflictKind.ID_CHECK_DIFFERS, guest.id());
        }
    }

    private void conflict(Conflict.ConflictKind kind, @Nullable UUID guestId) {
        // A guest who is scanned twice is still one to look for.
        if (guestId == null
                || !work.sql()
                        .fetchExists(
                                CLUB_CONFLICTS, CLUB_CONFLICTS.GUEST_ID.eq(guestId), CLUB_CONFLICTS.KIND.eq(kind))) {
            Conflicts.add(work, Conflicts.draft(work, kind, at, guestId));
        }
    }
}
