package de.lokaltreu.server.areas.club.guests;

import de.lokaltreu.server.areas.club.settings.CurrentClub;
import de.lokaltreu.server.schema.tables.records.ClubVisitsRecord;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What JuSchG §§ 4 and 5 and the club's settings allow a guest. */
public final class YouthProtection {

    private YouthProtection() {}

    /** That of the night in which the guest came, or else tonight's. */
    public static @Nullable Instant curfewFor(GuestStatus guest) {
        return CurrentClub.ageLimits(guest.club()).curfewFor(guest.born(), guest.nightOfVisit(), guest.now());
    }

    public static boolean isTooYoung(GuestStatus guest, boolean accompanied) {
        Integer age = guest.age();
        return age != null && CurrentClub.ageLimits(guest.club()).isTooYoung(age, accompanied);
    }

    public static boolean isPastCurfew(GuestStatus guest, boolean accompanied) {
        Instant curfew = curfewFor(guest);
        return !accompanied && curfew != null && !guest.now().isBefore(curfew);
    }

    /** For a minor who is inside, and may not be any longer. */
    public static boolean mustLeave(GuestStatus guest) {
        boolean accompanied = guest.companion() != null;
        return guest.isInside()
                && guest.isMinor()
                && (isTooYoung(guest, accompanied) || isPastCurfew(guest, accompanied));
    }

    /** For a minor who came with a companion, and is inside without. */
    public static boolean isLeftAlone(GuestStatus guest) {
        ClubVisitsRecord visit = guest.visit();
        return visit != null
                && guest.isMinor()
                && guest.companion() == null
                && (visit.getCompanionId() != null || visit.getLeftAlone());
    }
}
