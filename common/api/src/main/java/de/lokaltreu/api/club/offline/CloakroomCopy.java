package de.lokaltreu.api.club.offline;

import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.api.members.Person;
import java.time.Instant;
import java.util.List;

/**
 * What a cloakroom needs to work without the server.
 *
 * @param serverTime for a device whose clock is wrong
 * @param firstNumber from here on, 9,999 numbers a night belong to this device alone
 * @param items those that are still there or lost, and tonight's others
 * @param guests those who are inside
 */
public record CloakroomCopy(Instant serverTime, int firstNumber, List<CloakroomItem> items, List<Person> guests) {
    /** The server gives the numbers below this, and each device has a range as large. */
    public static final int RANGE = 10_000;
}
