package de.lokaltreu.api.club.cloakroom;

import de.lokaltreu.api.wire.Text;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The newest items first.
 *
 * @param search a number, or part of a description or of a guest's name
 * @param earlier only items from before tonight
 */
public record ItemQuery(
        @Text(max = 100) @Nullable String cursor,
        @Text(max = 100) @Nullable String search,
        CloakroomItem.@Nullable ItemState state,
        @Nullable Boolean earlier,
        @Nullable UUID guestId) {}
