package de.lokaltreu.api.club.chat;

import de.lokaltreu.api.members.Person;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A guest's people, each list by name.
 *
 * @param asking those who wait for the guest's answer
 * @param asked those whose answer the guest waits for
 */
public record Friends(
        List<Friend> friends, List<Person> asking, List<Person> asked, List<Person> blocked, Sharing sharing) {

    /** {@code inside} is absent where the friend hides it, and {@code status} unless both are adults and one is set. */
    public record Friend(
            Person person,
            @Nullable Boolean inside,
            @Nullable Status status) {}
}
