package de.lokaltreu.server.club.door;

import static de.lokaltreu.server.schema.Tables.CLUB_GUESTS;
import static de.lokaltreu.server.schema.Tables.CLUB_VISITS;

import de.lokaltreu.api.audit.AuditAction;
import de.lokaltreu.api.club.door.Verification;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.server.club.guests.AgeRecords;
import de.lokaltreu.server.club.guests.Patron;
import de.lokaltreu.server.club.guests.Patrons;
import de.lokaltreu.server.club.guests.Phones;
import de.lokaltreu.server.club.settings.Clubs;
import de.lokaltreu.server.platform.db.Stored;
import de.lokaltreu.server.platform.members.Notices;
import de.lokaltreu.server.platform.sms.MobileNumber;
import de.lokaltreu.server.platform.work.Refusal;
import de.lokaltreu.server.platform.work.Work;
import de.lokaltreu.server.schema.tables.records.ClubGuestsRecord;
import java.util.UUID;

/** What the door or an admin says of a guest. Nobody says it of themselves. */
public final class Vouching {

    private Vouching() {}

    public static void verify(Work work, UUID id, Verification seen) {
        begin(work, id);
        AgeRecords.verify(work, id, seen.dateOfBirth());
        if (seen.phone() != null) {
            Phones.record(work, id, MobileNumber.read(seen.phone()).text());
        }
        YouthWatch.lookAt(work, CLUB_GUESTS.ID.eq(id).or(CLUB_VISITS.COMPANION_ID.eq(id)));
    }

    static void confirmPhone(Work work, UUID id, String typed) {
        begin(work, id);
        Phones.record(work, id, MobileNumber.read(typed).text());
    }

    public static void trust(Work work, UUID id, boolean trusted) {
        Patron guest = begin(work, id);
        Clubs.requireOn(guest.club().getTrust());
        if (trusted && !guest.missingForTrust().isEmpty()) {
            throw Refusal.of(
                    ErrorCode.TRUST_NOT_POSSIBLE,
                    "Missing: "
                            + guest.missingForTrust().stream().map(Stored::text).toList());
        }
        if (trusted ? guest.isTrusted() : guest.row().getTrustedAt() == null) {
            return;
        }
        var changed = new ClubGuestsRecord();
        changed.setTrustedAt(trusted ? work.now() : null);
        changed.setTrustedBy(trusted ? work.actorId() : null);
        Patrons.change(work, id, changed);
        work.audit(trusted ? AuditAction.TRUST_GRANTED : AuditAction.TRUST_WITHDRAWN, id);
        if (trusted) {
            Notices.tell(work, id, NoticeKind.TRUSTED);
        }
    }

    static Patron begin(Work work, UUID id) {
        HeadCount.lock(work);
        if (id.equals(work.actorId())) {
            throw Refusal.of(ErrorCode.NOT_FOR_ONESELF);
        }
        return Patrons.get(work, id);
    }
}
