package de.lokaltreu.api.club.show;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

/**
 * An effect on the server's clock. At its time t, the number n of the period is the whole part of (t − origin) / periodMs,
 * rounded down, and the phase p the rest. Colour n is counted round the list, and each colour is dimmed to the intensity.
 *
 * <p>One plan flashes at most once in a period. Levels and runs of cues can ask for more, so whoever shows them must keep
 * the limit of three flashes in a second as well.
 */
public record LightPlan(Effect effect, List<String> colors, int intensity, int periodMs, Instant origin) {

    /** Two and a half a second, which no second can catch more than three of. */
    public static final int SHORTEST_PERIOD_MS = 400;

    private static final int USUAL_BEAT_MS = 1000;

    /** A tempo that is too fast is halved until it is not, which keeps it on the beat. */
    public static LightPlan of(Light light, Instant now) {
        int period = requireNonNullElse(light.beatMs(), USUAL_BEAT_MS);
        while (period < SHORTEST_PERIOD_MS) {
            period *= 2;
        }
        return new LightPlan(
                light.effect(),
                light.colors(),
                light.intensity(),
                period,
                requireNonNullElse(light.beatAt(), now).truncatedTo(ChronoUnit.MILLIS));
    }
}
