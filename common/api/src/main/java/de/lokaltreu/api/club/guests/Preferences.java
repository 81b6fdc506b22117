package de.lokaltreu.api.club.guests;

import de.lokaltreu.api.wire.Text;

/**
 * What a guest chooses.
 *
 * @param language of what is sent to the guest
 * @param namedByDj whether the DJ may see and announce the birthday
 * @param birthdayOffer whether the club may send its offer a week before
 */
public record Preferences(
        @Text(max = 2, pattern = "de|en") String language, boolean namedByDj, boolean birthdayOffer) {}
