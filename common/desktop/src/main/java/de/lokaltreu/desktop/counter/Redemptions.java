package de.lokaltreu.desktop.counter;

import de.lokaltreu.api.stamps.Redeemed;
import de.lokaltreu.api.stamps.Redemption;
import de.lokaltreu.api.stamps.StampRoutes;
import de.lokaltreu.desktop.client.ApiClient;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Remembers redemptions whose answer nobody has seen. Sending such a code again repeats the same request, so staff
 * are told the reward rather than "already used".
 */
final class Redemptions {
    /** Short codes come round again, so an old one must not answer for another customer's. */
    private static final Duration REMEMBERED = Duration.ofMinutes(15);

    private final ApiClient api;
    private final Timer timer;
    private final Map<String, Supplier<Redeemed>> unanswered = new HashMap<>();

    Redemptions(ApiClient api, Timer timer) {
        this.api = api;
        this.timer = timer;
    }

    Supplier<Redeemed> requestFor(String code) {
        return unanswered.computeIfAbsent(code, first -> {
            timer.after(REMEMBERED, () -> answered(code));
            return api.action(StampRoutes.REDEEM, null, new Redemption(code));
        });
    }

    void answered(String code) {
        unanswered.remove(code);
    }
}
