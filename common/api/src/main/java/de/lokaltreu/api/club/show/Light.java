package de.lokaltreu.api.club.show;

import de.lokaltreu.api.wire.Between;
import de.lokaltreu.api.wire.Text;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the DJ sets.
 *
 * @param colors one to six, as {@code #rrggbb}
 * @param intensity in per cent
 * @param beatMs from one beat to the next; 1000 when absent
 * @param beatAt any one beat, on the server's clock; now when absent
 */
public record Light(
        Effect effect,
        @Text(max = 7, pattern = "#\\p{XDigit}{6}") List<String> colors,
        @Between(min = 1, max = 100) int intensity,
        @Between(min = 100, max = 10_000) @Nullable Integer beatMs,
        @Nullable Instant beatAt) {

    public static final int MAX_COLORS = 6;
}
