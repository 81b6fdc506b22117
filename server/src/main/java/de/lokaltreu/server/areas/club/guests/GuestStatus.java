package de.lokaltreu.server.areas.club.guests;

import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.calendar.Ages;
import de.lokaltreu.api.club.calendar.Night;
import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.club.profile.AgeGroup;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.server.areas.club.calendar.Anniversary;
import de.lokaltreu.server.schema.tables.records.ClubBarsRecord;
import de.lokaltreu.server.schema.tables.records.ClubGuestsRecord;
import de.lokaltreu.server.schema.tables.records.ClubVisitsRecord;
import de.lokaltreu.server.schema.tables.records.ClubsRecord;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A guest at one moment, as the club's rules see them.
 *
 * @param bar one that holds now
 * @param visit while the guest is inside
 * @param companion a verified adult who was recorded for this visit, and is inside too
 */
public record GuestStatus(
        ClubsRecord club,
        Instant now,
        ZoneId zone,
        ClubGuestsRecord row,
        String name,
        Role role,
        boolean suspended,
        @Nullable ClubBarsRecord bar,
        @Nullable ClubVisitsRecord visit,
        @Nullable Person companion) {

    public UUID id() {
        return row.getId();
    }

    public Person person() {
        return new Person(id(), name);
    }

    public Night tonight() {
        return Night.around(now, zone);
    }

    /** Tonight, for a guest who is outside. */
    public Night nightOfVisit() {
        return visit == null ? tonight() : new Night(visit.getNight(), zone);
    }

    /** The date of birth that the rules go by. It is for the staff's eyes: the guest sees only the one in the row. */
    public @Nullable LocalDate born() {
        return hasInheritedAge() ? row.getInheritedDateOfBirth() : row.getDateOfBirth();
    }

    /** Whether an earlier account with this guest's address was younger than the guest says, and no ID has settled it. */
    public boolean hasInheritedAge() {
        LocalDate inherited = row.getInheritedDateOfBirth();
        return inherited != null
                && !isVerified()
                && (row.getDateOfBirth() == null || inherited.isAfter(row.getDateOfBirth()));
    }

    public @Nullable Integer age() {
        LocalDate born = born();
        return born == null ? null : Ages.on(LocalDate.ofInstant(now, zone), born);
    }

    public @Nullable AgeGroup ageGroup() {
        Integer age = age();
        return age == null ? null : AgeGroup.of(age);
    }

    /** False without a date of birth, like {@link #isUnder}. */
    public boolean isAtLeast(int years) {
        Integer age = age();
        return age != null && age >= years;
    }

    public boolean isUnder(int years) {
        Integer age = age();
        return age != null && age < years;
    }

    public boolean isMinor() {
        return isUnder(Ages.ADULT);
    }

    public boolean isVerified() {
        return row.getAgeVerifiedAt() != null;
    }

    public boolean hasPhone() {
        return row.getPhone() != null;
    }

    public boolean isBarred() {
        return bar != null || suspended;
    }

    public boolean isInside() {
        return visit != null;
    }

    public @Nullable Instant insideSince() {
        return visit == null ? null : visit.getEnteredAt();
    }

    public @Nullable String photoVersion() {
        return Objects.toString(row.getPhotoVersion(), null);
    }

    /** Why the guest may not have something with these limits. It is the one rule for orders, perks and prizes. */
    public Optional<ErrorCode> ageRefusal(int minAge, boolean needsVerifiedAge) {
        if (isUnder(minAge)) {
            return Optional.of(ClubError.AGE_RESTRICTED);
        }
        boolean unproven = (minAge > 0 && age() == null) || (needsVerifiedAge && !isVerified());
        return unproven ? Optional.of(ClubError.AGE_NOT_VERIFIED) : Optional.empty();
    }

    public List<GuestFile.Requirement> missingForTrust() {
        return missingForTrustAt(now);
    }

    /** By the age at the grant, so that trust which a corrected date has taken away does not come back with a birthday. */
    public boolean isTrusted() {
        return club.getTrust()
                && row.getTrustedAt() != null
                && missingForTrustAt(row.getTrustedAt()).isEmpty();
    }

    private List<GuestFile.Requirement> missingForTrustAt(Instant moment) {
        List<GuestFile.Requirement> missing = new ArrayList<>();
        if (!hasPhone()) {
            missing.add(GuestFile.Requirement.VERIFIED_PHONE);
        }
        if (!isVerified()) {
            missing.add(GuestFile.Requirement.VERIFIED_AGE);
        }
        if (row.getDateOfBirth() == null
                || Ages.on(LocalDate.ofInstant(moment, zone), row.getDateOfBirth()) < club.getTrustAge()) {
            missing.add(GuestFile.Requirement.MINIMUM_AGE);
        }
        return missing;
    }

    /** Empty where the club has switched birthdays off, and while the stated date does not count. */
    public Optional<Anniversary> birthday() {
        return Optional.ofNullable(row.getDateOfBirth())
                .filter(born -> club.getBirthdays() && !hasInheritedAge())
                .map(born -> Anniversary.of(born, tonight()));
    }

    public boolean isBirthdayBelieved() {
        return isVerified() || !club.getBirthdayNeedsId();
    }
}
