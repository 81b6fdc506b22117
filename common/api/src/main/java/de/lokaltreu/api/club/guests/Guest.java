package de.lokaltreu.api.club.guests;

import de.lokaltreu.api.club.birthdays.Birthday;
import de.lokaltreu.api.club.profile.AgeGroup;
import de.lokaltreu.api.club.profile.Visit;
import de.lokaltreu.api.club.settings.Venue;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The signed-in guest. The date of birth, the age and its group are absent until a date has been given.
 *
 * @param phone as +49…, once it is verified
 * @param phoneCheck while a code by SMS is awaited
 * @param needsPhone whether ordering needs a verified phone
 * @param barred the door would refuse the guest; why is the club's own note
 * @param curfewAt for a minor who is inside or may come in, when being there without a companion ends
 * @param companion the name of the adult who is inside with a minor
 * @param mustLeave a minor who is inside and may not be any longer
 * @param pass the text of the QR at {@code serverTime}; {@link Pass} says how to work out later ones from {@code passSecret}
 * @param photoVersion changes with the photo; absent without one
 * @param birthday absent without a date of birth, or where the club has switched birthdays off
 */
public record Guest(
        UUID accountId,
        @Nullable LocalDate dateOfBirth,
        @Nullable Integer age,
        @Nullable AgeGroup ageGroup,
        boolean ageVerified,
        @Nullable String phone,
        boolean phoneVerified,
        @Nullable PhoneCheck phoneCheck,
        boolean smsSetUp,
        boolean needsPhone,
        boolean trusted,
        boolean barred,
        boolean inside,
        @Nullable Instant insideSince,
        @Nullable Instant curfewAt,
        @Nullable String companion,
        boolean mustLeave,
        String pass,
        String passSecret,
        Instant serverTime,
        @Nullable String photoVersion,
        String friendCode,
        int visits,
        List<Visit> latestVisits,
        Preferences preferences,
        @Nullable Birthday birthday,
        Venue venue) {

    /** {@code failed} says that the gateway did not take the message. */
    public record PhoneCheck(String phone, Instant expiresAt, boolean failed) {}
}
