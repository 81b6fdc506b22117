package de.lokaltreu.api.club.door;

import de.lokaltreu.api.club.calendar.Ages;
import java.util.List;
import java.util.stream.Stream;

/** What an adult must be to accompany a minor. */
public enum CompanionCondition {
    NOT_BARRED,
    OF_AGE,
    ID_CHECKED,
    INSIDE;

    /** Those that this guest does not meet. */
    public static List<CompanionCondition> failedBy(GuestFile adult) {
        return Stream.of(values())
                .filter(condition -> switch (condition) {
                    case NOT_BARRED -> adult.barred() != null;
                    case OF_AGE -> adult.age() != null && adult.age() < Ages.ADULT;
                    case ID_CHECKED -> !adult.ageVerified();
                    case INSIDE -> adult.insideSince() == null;
                })
                .toList();
    }
}
