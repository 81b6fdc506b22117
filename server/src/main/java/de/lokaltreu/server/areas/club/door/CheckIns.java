package de.lokaltreu.server.areas.club.door;

import static de.lokaltreu.server.schema.Tables.CLUB_GUESTS;
import static de.lokaltreu.server.schema.Tables.CLUB_VISITS;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.club.ClubAuditAction;
import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.calendar.Ages;
import de.lokaltreu.api.club.calendar.Night;
import de.lokaltreu.api.club.door.CheckIn;
import de.lokaltreu.api.club.door.CompanionCondition;
import de.lokaltreu.api.club.door.Verdict;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.server.areas.club.chat.Friendships;
import de.lokaltreu.server.areas.club.guests.GuestStatus;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.areas.club.guests.HeadCount;
import de.lokaltreu.server.areas.club.guests.Passes;
import de.lokaltreu.server.areas.club.guests.YouthProtection;
import de.lokaltreu.server.areas.club.settings.CurrentClub;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.db.StoredEnums;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.Notices;
import de.lokaltreu.server.schema.tables.records.ClubGuestsRecord;
import de.lokaltreu.server.schema.tables.records.ClubVisitsRecord;
import java.time.Instant;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Lets a guest in, or says why not. A refusal is an answer and no error, so that its notice and audit entry commit. */
public final class CheckIns {

    private static final Set<Verdict.Reason> OF_YOUTH =
            EnumSet.of(Verdict.Reason.UNDER_MINIMUM_AGE, Verdict.Reason.OUTSIDE_EVENT_AGES, Verdict.Reason.PAST_CURFEW);

    private CheckIns() {}

    public static Verdict atDoor(UnitOfWork work, CheckIn wanted) {
        HeadCount.lock(work);
        GuestStatus guest;
        if (wanted.pass() != null && wanted.guestId() == null) {
            Optional<Passes.Shown> shown = Passes.read(work, wanted.pass(), work.now());
            if (shown.isEmpty()) {
                return new Verdict(Verdict.Outcome.REFUSED, Verdict.Reason.PASS_UNKNOWN, null, false);
            }
            guest = shown.get().guest();
            if (!shown.get().current()) {
                return refuse(work, guest, Verdict.Reason.PASS_EXPIRED);
            }
        } else {
            guest = Passes.required(work, wanted.pass(), wanted.guestId());
        }
        Optional<UUID> companion = Passes.named(work, wanted.companionPass(), wanted.companionId())
                .filter(adult -> guest.isMinor())
                .map(adult -> asCompanion(work, adult));
        return guest.isInside() ? again(work, guest, companion) : first(work, guest, companion);
    }

    /** For the acting guest, who has scanned the entrance's code. */
    public static Verdict alone(UnitOfWork work, String code) {
        HeadCount.lock(work);
        GuestStatus guest = GuestStatuses.acting(work);
        CurrentClub.requireOn(guest.club().getSelfCheckIn());
        Optional<Verdict.Reason> fault = EntranceCodes.fault(work, guest.club(), code);
        if (fault.isPresent()) {
            return new Verdict(Verdict.Outcome.REFUSED, fault.get(), null, false);
        }
        Verdict verdict;
        if (guest.isInside()) {
            verdict = again(work, guest, Optional.empty());
        } else if (guest.isMinor()) {
            verdict = refuse(work, guest, EntryRules.refusal(work, guest, true).orElse(Verdict.Reason.SEE_DOOR));
        } else {
            verdict = first(work, guest, Optional.empty());
        }
        return new Verdict(verdict.verdict(), verdict.reason(), null, false);
    }

    static ClubVisitsRecord newVisit(UnitOfWork work, UUID guestId, Instant at) {
        LocalDate night = Night.around(at, work.zone()).date();
        return new ClubVisitsRecord(
                Ids.next(), work.tenantId(), guestId, night, at, at, null, false, null, false, false, false);
    }

    private static Verdict first(UnitOfWork work, GuestStatus guest, Optional<UUID> companion) {
        Optional<Verdict.Reason> refusal = EntryRules.refusal(work, guest, companion.isPresent());
        if (refusal.isPresent()) {
            return refuse(work, guest, refusal.get());
        }
        startVisit(work, guest);
        Scans.note(work, guest.id(), true, companion.orElse(null));
        companion.ifPresent(adult -> recordCompanion(work, guest, adult));
        if (YouthProtection.curfewFor(guest) != null && guest.isAtLeast(Ages.ALONE)) {
            Notices.tell(
                    work,
                    guest.id(),
                    NoticeKind.YOUTH_PROTECTION_CURFEW,
                    CurrentClub.curfewTime(guest.club()).toString());
        }
        return new Verdict(Verdict.Outcome.ADMITTED, null, GuestFiles.one(work, guest.id()), false);
    }

    private static Verdict again(UnitOfWork work, GuestStatus before, Optional<UUID> companion) {
        companion.ifPresent(adult -> recordCompanion(work, before, adult));
        GuestStatus guest = companion.isPresent() ? GuestStatuses.get(work, before.id()) : before;
        if (guest.isBarred()) {
            return refuse(work, guest, Verdict.Reason.BARRED);
        }
        // An ID check may have shown since that an adult is too young for this club as well.
        Optional<Verdict.Reason> refusal = EntryRules.ofAge(work, guest, guest.companion() != null);
        if (refusal.isPresent()) {
            return refuse(work, guest, refusal.get());
        }
        HeadCount.noteActivity(work, guest.id());
        Scans.note(work, guest.id(), true, companion.orElse(null));
        return new Verdict(Verdict.Outcome.ALREADY_INSIDE, null, GuestFiles.one(work, guest), false);
    }

    private static void startVisit(UnitOfWork work, GuestStatus guest) {
        GuestStatuses.lock(work, guest.id());
        work.sql()
                .fetch(
                        "SELECT leave_other_clubs(?, ?::timestamptz)",
                        guest.id(),
                        work.now().toString())
                .getValues(0, UUID.class)
                .forEach(club -> GuestStatuses.changedIn(work, club, guest.id()));
        LocalDate night = guest.tonight().date();
        work.insert(newVisit(work, guest.id(), work.now()));
        Instant last = guest.row().getLastVisitAt();
        // Coming back from the street is no further visit.
        boolean wasHereTonight = last != null && !last.isBefore(guest.tonight().start());
        var changed = new ClubGuestsRecord();
        changed.setVisits(guest.row().getVisits() + (wasHereTonight ? 0 : 1));
        changed.setFirstNight(requireNonNullElse(guest.row().getFirstNight(), night));
        changed.setLastVisitAt(work.now());
        GuestStatuses.change(work, guest.id(), changed);
        Friendships.tellOfPresence(work, List.of(guest.id()));
        if (guest.row().getDeniedInNight() != null) {
            Notices.settle(work, List.of(guest.id()), NoticeKind.YOUTH_PROTECTION_ENTRY_DENIED);
        }
        work.audit(ClubAuditAction.CHECKED_IN, guest.id());
    }

    private static UUID asCompanion(UnitOfWork work, GuestStatus adult) {
        List<CompanionCondition> failed = CompanionCondition.failedBy(GuestFiles.one(work, adult));
        if (!failed.isEmpty() || adult.isBarred()) {
            throw Refusal.of(
                    ClubError.COMPANION_NOT_ALLOWED,
                    "Not met: " + failed.stream().map(StoredEnums::text).toList());
        }
        return adult.id();
    }

    private static void recordCompanion(UnitOfWork work, GuestStatus minor, UUID adult) {
        work.sql()
                .update(CLUB_VISITS)
                .set(CLUB_VISITS.COMPANION_ID, adult)
                .where(CLUB_VISITS.GUEST_ID.eq(minor.id()), CLUB_VISITS.LEFT_AT.isNull())
                .execute();
        work.audit(ClubAuditAction.COMPANION_RECORDED, minor.id());
        GuestStatuses.changed(work, minor.id());
        Notices.settle(work, List.of(minor.id()), NoticeKind.COMPANION_LEFT, NoticeKind.YOUTH_PROTECTION_LEAVE_CLUB);
        CurfewNotices.lookAt(work, CLUB_GUESTS.ID.eq(minor.id()));
    }

    private static Verdict refuse(UnitOfWork work, GuestStatus guest, Verdict.Reason reason) {
        boolean youth = guest.isMinor() && OF_YOUTH.contains(reason);
        LocalDate night = guest.tonight().date();
        if (youth && !guest.isInside() && !night.equals(guest.row().getDeniedInNight())) {
            var changed = new ClubGuestsRecord();
            changed.setDeniedInNight(night);
            GuestStatuses.change(work, guest.id(), changed);
            Notices.tell(work, guest.id(), NoticeKind.YOUTH_PROTECTION_ENTRY_DENIED);
        }
        work.audit(ClubAuditAction.ENTRY_REFUSED, guest.id());
        return new Verdict(
                Verdict.Outcome.REFUSED,
                reason,
                GuestFiles.one(work, guest),
                youth && EntryRules.ofAge(work, guest, true).isEmpty());
    }
}
