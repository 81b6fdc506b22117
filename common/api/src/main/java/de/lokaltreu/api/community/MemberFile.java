package de.lokaltreu.api.community;

import de.lokaltreu.api.members.Person;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One member, for moderators.
 *
 * @param ancestors in the tree, from its root down to the member's parent
 * @param suspension the one that holds
 * @param sanctions all warnings and suspensions, lifted ones too, the newest first
 * @param applications the newest first; for those who review
 * @param notes the newest first. Nobody sees those about themselves here
 */
public record MemberFile(
        CommunityMember member,
        Guests guests,
        InviteTally invites,
        List<Person> ancestors,
        @Nullable Sanction suspension,
        List<Sanction> sanctions,
        List<Application> applications,
        List<Note> notes) {
    public record Note(Instant at, @Nullable Person by, String text) {}
}
