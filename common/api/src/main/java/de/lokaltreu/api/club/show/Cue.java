package de.lokaltreu.api.club.show;

import de.lokaltreu.api.wire.Between;
import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/**
 * The next state of the show. {@code lottery_result} comes from a draw alone.
 *
 * @param text for a message or a countdown
 * @param target {@code all} for a message unless given, and otherwise {@code inside}
 * @param light for a light show; without it, the club's colour is shown steadily
 * @param seconds of a countdown
 * @param number aims it at the guests who are active on this party number, whatever the target
 */
public record Cue(
        ShowMode mode,
        @Text(max = 200) @Nullable String text,
        @Nullable Target target,
        @Nullable Light light,
        @Between(min = 1, max = 21_600) @Nullable Integer seconds,
        @Between(min = 1, max = 99) @Nullable Integer number) {

    public static Cue of(ShowMode mode) {
        return new Cue(mode, null, null, null, null, null);
    }

    public static Cue message(String text, Target target) {
        return new Cue(ShowMode.MESSAGE, text, target, null, null, null);
    }

    public static Cue lightshow(Light light) {
        return new Cue(ShowMode.LIGHTSHOW, null, null, light, null, null);
    }
}
