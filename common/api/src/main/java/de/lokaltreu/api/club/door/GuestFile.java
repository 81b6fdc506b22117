package de.lokaltreu.api.club.door;

import com.fasterxml.jackson.annotation.JsonProperty;
import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.club.profile.AgeGroup;
import de.lokaltreu.api.members.Person;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A guest as the door and admins see one.
 *
 * @param photoChangedSinceCheck the photo is newer than the ID check, so it proves nothing
 * @param phone as +49…, once it is verified
 * @param barred absent unless a bar holds now
 * @param insideSince absent for a guest who is outside
 * @param companion of a minor who is inside, while that adult is too
 * @param accompanies the minors inside for whom this guest was recorded as the companion
 * @param curfewAt tonight's curfew, for a minor whom it concerns
 * @param birthday present in a night that touches the guest's birthday, where the club celebrates those
 * @param cloakroomItems those that are still there
 */
public record GuestFile(
        UUID accountId,
        String displayName,
        Role role,
        @Nullable String photoVersion,
        boolean photoChangedSinceCheck,
        @Nullable LocalDate dateOfBirth,
        @Nullable Integer age,
        @Nullable AgeGroup ageGroup,
        boolean ageVerified,
        @Nullable Witness ageVerifiedBy,
        @Nullable String phone,
        boolean phoneVerified,
        Trust trust,
        @Nullable Barred barred,
        @Nullable Instant insideSince,
        @Nullable Person companion,
        List<Person> accompanies,
        @Nullable Instant curfewAt,
        boolean mustLeave,
        @Nullable BirthdayTonight birthday,
        int cloakroomItems,
        int visits,
        @Nullable Instant lastVisitAt) {

    /**
     * Who vouched for something, when and where.
     *
     * @param name of a device or an admin; absent for one that is gone or belongs to another club
     * @param club absent for this club, otherwise that one's name
     */
    public record Witness(
            Instant at, @Nullable String name, @Nullable String club) {}

    /** {@code missing} is empty when the guest can be trusted. */
    public record Trust(boolean trusted, @Nullable Witness grantedBy, List<Requirement> missing) {}

    public enum Requirement {
        @JsonProperty("verified_phone")
        VERIFIED_PHONE,
        @JsonProperty("verified_age")
        VERIFIED_AGE,
        @JsonProperty("minimum_age")
        MINIMUM_AGE
    }

    /** {@code until} is absent for a bar without an end. */
    public record Barred(
            String reason, Instant since, @Nullable Instant until) {}

    /**
     * A birthday at the door.
     *
     * @param counts false while it waits for a verified age
     * @param fastLaneOpen whether the door can still grant that this year
     */
    public record BirthdayTonight(int turns, boolean counts, boolean fastLaneOpen) {}
}
