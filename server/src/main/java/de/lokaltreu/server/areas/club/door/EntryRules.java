package de.lokaltreu.server.areas.club.door;

import de.lokaltreu.api.club.calendar.Night;
import de.lokaltreu.api.club.door.Verdict;
import de.lokaltreu.server.areas.club.guests.GuestStatus;
import de.lokaltreu.server.areas.club.guests.HeadCount;
import de.lokaltreu.server.areas.club.settings.CurrentClub;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Why a guest who is outside may not come in. */
public final class EntryRules {

    private EntryRules() {}

    static Optional<Verdict.Reason> refusal(UnitOfWork work, GuestStatus guest, boolean accompanied) {
        if (guest.isBarred()) {
            return Optional.of(Verdict.Reason.BARRED);
        }
        return ofAge(work, guest, accompanied).or(() -> {
            if (guest.club().getDemandsId() && !guest.isVerified()) {
                return Optional.of(Verdict.Reason.ID_REQUIRED);
            }
            return HeadCount.hasRoomFor(work, guest.club(), 1) ? Optional.empty() : Optional.of(Verdict.Reason.FULL);
        });
    }

    static Optional<Verdict.Reason> ofAge(UnitOfWork work, GuestStatus guest, boolean accompanied) {
        return CurrentClub.ageLimits(guest.club())
                .refusal(
                        guest.born(),
                        accompanied,
                        guest.nightOfVisit(),
                        guest.now(),
                        guest.isInside()
                                ? List.of()
                                : EventAges.between(
                                        work, guest.now(), guest.tonight().end()));
    }

    /** Whether the age that is known now allowed an entry at an earlier moment. */
    public static boolean ageAllowedEntry(UnitOfWork work, GuestStatus guest, boolean accompanied, Instant at) {
        Night night = Night.around(at, guest.zone());
        return CurrentClub.ageLimits(guest.club())
                .refusal(guest.born(), accompanied, night, at, EventAges.between(work, at, night.end()))
                .isEmpty();
    }
}
