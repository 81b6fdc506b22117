package de.lokaltreu.api.community;

import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/**
 * Newest first. {@code search} finds a part of a name, and for moderators of an address. The last two are for moderators.
 */
public record MemberQuery(
        @Text(max = 100) @Nullable String cursor,
        @Text(max = 254) @Nullable String search,
        @Nullable Rank rank,
        @Nullable Boolean suspended,
        @Nullable Boolean unconfirmed) {}
