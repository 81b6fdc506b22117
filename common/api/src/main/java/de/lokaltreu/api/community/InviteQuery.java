package de.lokaltreu.api.community;

import de.lokaltreu.api.wire.Text;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** {@code search} finds a code, or a part of its maker's name. */
public record InviteQuery(
        @Text(max = 100) @Nullable String cursor,
        @Nullable InviteState state,
        @Nullable UUID madeBy,
        @Text(max = 100) @Nullable String search) {}
