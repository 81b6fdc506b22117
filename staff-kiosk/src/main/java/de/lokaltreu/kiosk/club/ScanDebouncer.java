package de.lokaltreu.kiosk.club;

import de.lokaltreu.api.club.guests.Pass;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Tells a code that has just come into view from one that is still there. All passes of one guest are the same code. */
public final class ScanDebouncer {

    /** Longer than a camera loses sight of a phone that is held still. */
    static final Duration GONE_AFTER = Duration.ofSeconds(4);

    /** Longer than between two pictures of a camera. */
    private static final Duration BLINK = Duration.ofSeconds(1);

    enum Sighting {
        NEW,
        STILL_THERE,
        /** It was out of sight, but too briefly to count as new. */
        AGAIN,
        TOO_EARLY
    }

    private final Supplier<Duration> time;
    private final Map<String, Duration> lastSeen = new HashMap<>();
    private String lastNew = "";
    private String bad = "";

    ScanDebouncer(Supplier<Duration> time) {
        this.time = time;
    }

    /** Notes the scan. A new code that comes while the station is not {@code ready} is new the next time too. */
    Sighting note(String code, boolean ready) {
        forgetTheGone();
        String key = keyOf(code);
        Duration before = lastSeen.get(key);
        if (before == null && !ready) {
            return Sighting.TOO_EARLY;
        }
        lastSeen.put(key, time.get());
        if (before == null) {
            lastNew = code;
            return Sighting.NEW;
        }
        return time.get().minus(before).compareTo(BLINK) > 0 ? Sighting.AGAIN : Sighting.STILL_THERE;
    }

    /** The guest may show a better pass at once, while this one is still not sent again. */
    public void lastWasBad() {
        lastSeen.remove(keyOf(lastNew));
        bad = lastNew;
        lastSeen.put(bad, time.get());
    }

    void forgetTheGone() {
        Duration longAgo = time.get().minus(GONE_AFTER);
        lastSeen.values().removeIf(seen -> seen.compareTo(longAgo) <= 0);
    }

    /** For a camera that has been off: what it saw last may have been there all along. */
    void resume() {
        lastSeen.replaceAll((key, seen) -> time.get());
    }

    boolean isLast(String code) {
        return keyOf(code).equals(keyOf(lastNew));
    }

    void forgetLast() {
        lastSeen.remove(keyOf(lastNew));
    }

    void forgetAllButLast() {
        lastSeen.keySet().retainAll(Set.of(keyOf(lastNew)));
    }

    public void forgetAll() {
        lastSeen.clear();
    }

    private String keyOf(String code) {
        return code.equals(bad)
                ? code
                : Pass.read(code).map(pass -> pass.accountId().toString()).orElse(code);
    }
}
