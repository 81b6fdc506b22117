package de.lokaltreu.api.club.chat;

import de.lokaltreu.api.members.Person;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A chat as one participant sees it.
 *
 * @param name absent for the chat of two friends
 * @param participants the caller too
 * @param last for the list; a fleeting one comes without its text
 * @param removals grows whenever a message goes, or a fleeting one's time starts. A client then reads again what it shows
 * @param canWrite false where the two are friends no longer
 */
public record Chat(
        UUID id,
        @Nullable String name,
        List<Participant> participants,
        @Nullable Message last,
        int unread,
        int removals,
        boolean canWrite) {

    public static final int MAX_PARTICIPANTS = 50;

    /** They have seen the messages whose number is above {@code joinedAfter} and at most {@code seenUpTo}. One who has blocked the caller has seen none. */
    public record Participant(Person person, int joinedAfter, int seenUpTo) {}
}
