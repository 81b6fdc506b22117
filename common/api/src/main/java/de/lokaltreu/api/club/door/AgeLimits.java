package de.lokaltreu.api.club.door;

import de.lokaltreu.api.club.calendar.Ages;
import de.lokaltreu.api.club.calendar.Night;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What JuSchG §§ 4 and 5 and a club's settings allow at each age. The server and a door without it both ask here.
 *
 * @param curfewAt as {@code HH:mm}; absent for none
 */
public record AgeLimits(
        int minimumAge, boolean admitsChildren, @Nullable String curfewAt) {
    /**
     * The first reason of age that keeps somebody out.
     *
     * @param night the one in which the guest came, or else tonight
     * @param events those whose ages count; none for a guest who is inside
     */
    public Optional<Verdict.Reason> refusal(
            @Nullable LocalDate born, boolean accompanied, Night night, Instant now, List<EventLimits> events) {
        if (born == null) {
            return Optional.of(Verdict.Reason.AGE_UNKNOWN);
        }
        int age = Ages.on(LocalDate.ofInstant(now, night.zone()), born);
        if (isTooYoung(age, accompanied)) {
            return Optional.of(Verdict.Reason.UNDER_MINIMUM_AGE);
        }
        if (!EventLimits.admit(events, age, night, now)) {
            return Optional.of(Verdict.Reason.OUTSIDE_EVENT_AGES);
        }
        Instant curfew = curfewFor(born, night, now);
        return accompanied || curfew == null || now.isBefore(curfew)
                ? Optional.empty()
                : Optional.of(Verdict.Reason.PAST_CURFEW);
    }

    public boolean isTooYoung(int age, boolean accompanied) {
        return age < minimumAge && !(accompanied && admitsChildren && minimumAge == Ages.ALONE);
    }

    public @Nullable Instant curfewIn(Night night) {
        return curfewAt == null ? null : night.at(LocalTime.parse(curfewAt));
    }

    /** None for an adult, and for somebody who turns 18 at the night's midnight. */
    public @Nullable Instant curfewFor(@Nullable LocalDate born, Night night, Instant now) {
        boolean concerned = born != null
                && Ages.on(LocalDate.ofInstant(now, night.zone()), born) < Ages.ADULT
                && Ages.on(night.morning(), born) < Ages.ADULT;
        return concerned ? curfewIn(night) : null;
    }
}
