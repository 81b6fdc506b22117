package de.lokaltreu.api.club.settings;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The clubs that share their guests' dates of birth and ID checks with this one.
 *
 * @param name absent, with no clubs, while this one is in no group
 * @param clubs this one included
 */
public record ClubGroup(@Nullable String name, List<NamedClub> clubs, List<Proposal> proposals) {
    public record NamedClub(UUID id, String name, String shortName) {}

    /**
     * That a club join a group. It does once its owner and the owner of each club in the group have agreed.
     *
     * @param waitingFor those whose owner has not agreed yet
     */
    public record Proposal(
            UUID id, String groupName, List<NamedClub> clubs, NamedClub candidate, List<NamedClub> waitingFor) {}
}
