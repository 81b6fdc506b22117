package de.lokaltreu.server.areas.club.guestpage;

import de.lokaltreu.api.club.guests.Guest;
import de.lokaltreu.server.areas.club.birthdays.Birthdays;
import de.lokaltreu.server.areas.club.guests.GuestPhones;
import de.lokaltreu.server.areas.club.guests.GuestStatus;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.areas.club.guests.GuestVisits;
import de.lokaltreu.server.areas.club.guests.Passes;
import de.lokaltreu.server.areas.club.guests.YouthProtection;
import de.lokaltreu.server.areas.club.settings.CurrentClub;
import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.AdmitMember;
import de.lokaltreu.server.platform.messaging.sms.TextMessages;
import de.lokaltreu.server.schema.tables.records.ClubGuestsRecord;

/** The signed-in guest's own page. */
public final class ShowGuest {

    private static final int LATEST_VISITS = 10;

    private final TextMessages sms;
    private final AdmitMember admitMember;

    public ShowGuest(TextMessages sms, AdmitMember admitMember) {
        this.sms = sms;
        this.admitMember = admitMember;
    }

    public Guest acting(UnitOfWork work) {
        GuestStatus guest = GuestStatuses.acting(work);
        ClubGuestsRecord row = guest.row();
        return new Guest(
                guest.id(),
                row.getDateOfBirth(),
                // Its rise would give an inherited date away.
                guest.hasInheritedAge() ? null : guest.age(),
                guest.ageGroup(),
                guest.isVerified(),
                row.getPhone(),
                guest.hasPhone(),
                GuestPhones.awaited(work, guest.id())
                        .map(code -> new Guest.PhoneCheck(code.getPhone(), code.getExpiresAt(), code.getFailed()))
                        .orElse(null),
                sms.isSetUp(),
                CurrentClub.needsPhone(guest.club(), sms),
                guest.isTrusted(),
                guest.isBarred(),
                guest.isInside(),
                guest.insideSince(),
                guest.isInside() || !YouthProtection.isTooYoung(guest, true) ? YouthProtection.curfewFor(guest) : null,
                guest.companion() == null ? null : guest.companion().displayName(),
                YouthProtection.mustLeave(guest),
                Passes.now(guest),
                Secrets.base64url(row.getPassSecret()),
                work.now(),
                guest.photoVersion(),
                row.getFriendCode(),
                row.getVisits(),
                GuestVisits.latest(work, guest.id(), LATEST_VISITS),
                GuestStatuses.preferences(row),
                Birthdays.of(work, guest).orElse(null),
                CurrentClub.venue(work, guest.club(), admitMember));
    }
}
