package de.lokaltreu.api.club.show;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The show as one caller sees it. To those whom it is not for, it is {@code normal}.
 *
 * @param version grows with each cue; a client drops a state that is older than the one it has
 * @param endsAt of a countdown, on the server's clock
 * @param birthday whose birthday the message announces
 * @param winners their names; the text is then the prize's
 * @param prize the caller's own from this draw. It never comes over the socket: a winner gets {@code member.changed}
 */
public record Show(
        ShowMode mode,
        long version,
        @Nullable String text,
        @Nullable Target target,
        @Nullable Integer number,
        @Nullable LightPlan light,
        @Nullable Instant endsAt,
        @Nullable String birthday,
        @Nullable List<String> winners,
        @Nullable Prize prize) {

    public static Show normal(long version) {
        return new Show(ShowMode.NORMAL, version, null, null, null, null, null, null, null, null);
    }
}
