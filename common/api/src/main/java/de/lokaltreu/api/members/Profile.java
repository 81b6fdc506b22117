package de.lokaltreu.api.members;

import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/** What a member tells the others of one tenant. An empty or absent text is removed. */
public record Profile(
        @Text(max = MAX_NAME) String displayName,
        @Text(min = 0, max = 80) @Nullable String city,
        @Text(min = 0, max = 500) @Nullable String about) {
    public static final int MAX_NAME = 50;
}
