package de.lokaltreu.admin.state;

import java.util.Optional;
import java.util.concurrent.Callable;

/**
 * A request made of what a form holds.
 *
 * @param complaint the message key of why it cannot be sent
 */
public record Change<T>(Callable<T> request, Optional<String> complaint) {
    public static <T> Change<T> of(Callable<T> request) {
        return new Change<>(request, Optional.empty());
    }

    /** The first complaint counts. */
    public Change<T> unless(boolean wrong, String key) {
        return new Change<>(request, complaint.or(() -> wrong ? Optional.of(key) : Optional.empty()));
    }
}
