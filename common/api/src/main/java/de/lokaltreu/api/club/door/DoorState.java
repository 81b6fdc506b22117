package de.lokaltreu.api.club.door;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The door's standing picture.
 *
 * @param inside guests and walk-ins together
 * @param curfewAt tonight's, where the club admits minors and has one
 * @param mustLeave minors without a companion past the curfew, and those under 16 without one
 * @param leftAlone other minors whose companion has gone first
 * @param conflicts what stations did without the server and has proved wrong, the oldest first
 * @param offersStamps whether the club has stamps too, so that the door may issue their codes
 */
public record DoorState(
        LocalDate night,
        int inside,
        int walkIns,
        @Nullable Integer capacity,
        @Nullable Instant curfewAt,
        List<GuestFile> mustLeave,
        List<GuestFile> leftAlone,
        List<Conflict> conflicts,
        boolean offersStamps) {}
