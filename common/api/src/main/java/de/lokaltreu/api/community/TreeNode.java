package de.lokaltreu.api.community;

import de.lokaltreu.api.members.Person;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A member in the invite tree.
 *
 * @param children more than the member's own guests where those of somebody who has left have moved up
 * @param campaignCode with which the member came
 */
public record TreeNode(
        Person member,
        Rank rank,
        boolean suspended,
        Instant joinedAt,
        int children,
        Guests guests,
        @Nullable String campaignCode) {}
