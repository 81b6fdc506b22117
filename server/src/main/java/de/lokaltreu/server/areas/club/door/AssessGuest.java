package de.lokaltreu.server.areas.club.door;

import static de.lokaltreu.server.schema.Tables.CLUB_GUESTS;
import static de.lokaltreu.server.schema.Tables.CLUB_VISITS;

import de.lokaltreu.api.club.ClubAuditAction;
import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.door.Verification;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.server.areas.club.guests.AgeRecords;
import de.lokaltreu.server.areas.club.guests.GuestPhones;
import de.lokaltreu.server.areas.club.guests.GuestStatus;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.areas.club.guests.HeadCount;
import de.lokaltreu.server.areas.club.settings.CurrentClub;
import de.lokaltreu.server.kernel.db.StoredEnums;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.Notices;
import de.lokaltreu.server.platform.messaging.sms.MobileNumber;
import de.lokaltreu.server.schema.tables.records.ClubGuestsRecord;
import java.time.Instant;
import java.util.UUID;

/** What the door or an admin says of a guest. Nobody says it of themselves. */
public final class AssessGuest {

    private AssessGuest() {}

    public static void verify(UnitOfWork work, UUID id, Verification seen) {
        begin(work, id);
        AgeRecords.verify(work, id, seen.dateOfBirth(), work.now());
        if (seen.phone() != null) {
            GuestPhones.record(work, id, MobileNumber.read(seen.phone()).text());
        }
        withdrawEntryIfTooYoung(work, GuestStatuses.get(work, id));
        CurfewNotices.lookAt(work, CLUB_GUESTS.ID.eq(id).or(CLUB_VISITS.COMPANION_ID.eq(id)));
    }

    /** The guest whom this door has just admitted on a false age is still standing before it, and has made no visit. */
    private static void withdrawEntryIfTooYoung(UnitOfWork work, GuestStatus guest) {
        Instant entered = guest.insideSince();
        if (entered != null
                && !entered.plus(Verification.AT_THE_DOOR).isBefore(work.now())
                && !EntryRules.ageAllowedEntry(work, guest, guest.companion() != null, entered)) {
            Scans.withdraw(work, guest.id(), true, work.now());
        }
    }

    static void confirmPhone(UnitOfWork work, UUID id, String typed) {
        begin(work, id);
        GuestPhones.record(work, id, MobileNumber.read(typed).text());
    }

    public static void trust(UnitOfWork work, UUID id, boolean trusted) {
        GuestStatus guest = begin(work, id);
        CurrentClub.requireOn(guest.club().getTrust());
        if (trusted && !guest.missingForTrust().isEmpty()) {
            throw Refusal.of(
                    ClubError.TRUST_NOT_POSSIBLE,
                    "Missing: "
                            + guest.missingForTrust().stream()
                                    .map(StoredEnums::text)
                                    .toList());
        }
        if (trusted ? guest.isTrusted() : guest.row().getTrustedAt() == null) {
            return;
        }
        var changed = new ClubGuestsRecord();
        changed.setTrustedAt(trusted ? work.now() : null);
        changed.setTrustedBy(trusted ? work.actorId() : null);
        GuestStatuses.change(work, id, changed);
        work.audit(trusted ? ClubAuditAction.TRUST_GRANTED : ClubAuditAction.TRUST_WITHDRAWN, id);
        if (trusted) {
            Notices.tell(work, id, NoticeKind.TRUSTED);
        }
    }

    static GuestStatus begin(UnitOfWork work, UUID id) {
        HeadCount.lock(work);
        if (id.equals(work.actorId())) {
            throw Refusal.of(CoreError.NOT_FOR_ONESELF);
        }
        return GuestStatuses.get(work, id);
    }
}
