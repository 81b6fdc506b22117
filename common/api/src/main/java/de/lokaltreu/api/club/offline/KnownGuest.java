package de.lokaltreu.api.club.offline;

import de.lokaltreu.api.club.door.GuestFile;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A guest in a door's copy.
 *
 * @param passSecret in Base64url
 * @param suspended by the club's community, which keeps the guest out as a bar does
 */
public record KnownGuest(
        UUID accountId,
        String displayName,
        String passSecret,
        @Nullable LocalDate dateOfBirth,
        boolean ageVerified,
        GuestFile.@Nullable Barred barred,
        boolean suspended,
        @Nullable Instant insideSince,
        @Nullable UUID companionId,
        int cloakroomItems,
        int visits) {
    public boolean isBarredAt(Instant moment) {
        return suspended || barAt(moment) != null;
    }

    public GuestFile.@Nullable Barred barAt(Instant moment) {
        return barred == null || (barred.until() != null && !barred.until().isAfter(moment)) ? null : barred;
    }

    public KnownGuest withStay(@Nullable Instant since, @Nullable UUID companion) {
        return new KnownGuest(
                accountId,
                displayName,
                passSecret,
                dateOfBirth,
                ageVerified,
                barred,
                suspended,
                since,
                companion,
                cloakroomItems,
                visits);
    }

    public KnownGuest withIdChecked(@Nullable LocalDate born) {
        return new KnownGuest(
                accountId,
                displayName,
                passSecret,
                born,
                true,
                barred,
                suspended,
                insideSince,
                companionId,
                cloakroomItems,
                visits);
    }

    /** With what a newer file says. */
    public KnownGuest with(GuestFile file) {
        return new KnownGuest(
                accountId,
                file.displayName(),
                passSecret,
                file.dateOfBirth(),
                file.ageVerified(),
                file.barred(),
                suspended,
                file.insideSince(),
                file.companion() == null ? companionId : file.companion().id(),
                file.cloakroomItems(),
                file.visits());
    }
}
