package de.lokaltreu.api.club.chat;

import de.lokaltreu.api.wire.Between;
import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/** The newest first. With {@code after}, those above that number, the oldest first. {@code cursor} goes on in either order. */
public record MessageQuery(
        @Text(max = 100) @Nullable String cursor,
        @Between(min = 0, max = 1_000_000_000) @Nullable Integer after) {}
