package de.lokaltreu.api.community;

import de.lokaltreu.api.members.Person;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One member, for moderators.
 *
 * @param ancestors in the tree, from its root down to the member's parent
 * @param suspension the one that holds
 */
public record MemberFile(
        CommunityMember member,
        Guests guests,
        InviteTally invites,
        List<Person> ancestors,
        @Nullable Suspension suspension) {}
