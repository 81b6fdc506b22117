package de.lokaltreu.api.club.offline;

import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/** With {@code guests}, ids with commas between them, the copy holds no others. */
public record DoorCopyQuery(
        @Text(max = 100) @Nullable String cursor,

        @Text(min = 0, max = 37 * DoorCopyQuery.MOST_GUESTS) @Nullable
        String guests) {
    public static final int MOST_GUESTS = 50;
}
