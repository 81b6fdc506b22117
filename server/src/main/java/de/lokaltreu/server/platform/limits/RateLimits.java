package de.lokaltreu.server.platform.limits;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.github.bucket4j.TimeMeter;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Counts requests in this process, in windows of one minute that open with a key's first request. */
public final class RateLimits {
    private static final Duration WINDOW = Duration.ofMinutes(1);

    private final LimitSettings settings;
    private final TimeMeter time;
    private final Cache<Counter, Bucket> buckets;

    public RateLimits(LimitSettings settings, Clock clock) {
        this.settings = settings;
        this.time = new ClockMeter(clock);
        // Expiring by write also frees a bucket that a clock set backwards would never refill.
        this.buckets = Caffeine.newBuilder()
                .maximumSize(200_000)
                .expireAfterWrite(WINDOW.multipliedBy(10))
                .build();
    }

    /** Spends one request of a budget. Returns how long to wait if there is none left. */
    public Optional<Duration> trySpend(RateLimit limit, Object key) {
        Integer perMinute = settings.perMinute().get(limit);
        if (perMinute == null) {
            return Optional.empty();
        }
        ConsumptionProbe probe = buckets.get(new Counter(limit, key), unused -> bucket(perMinute))
                .tryConsumeAndReturnRemaining(1);
        return probe.isConsumed() ? Optional.empty() : Optional.of(Duration.ofNanos(probe.getNanosToWaitForRefill()));
    }

    public void refund(RateLimit limit, Object key) {
        Bucket bucket = buckets.getIfPresent(new Counter(limit, key));
        if (bucket != null) {
            bucket.addTokens(1);
        }
    }

    private Bucket bucket(int perMinute) {
        return Bucket.builder()
                .addLimit(limit -> limit.capacity(perMinute).refillIntervally(perMinute, WINDOW))
                .withCustomTimePrecision(time)
                .build();
    }

    private record Counter(RateLimit limit, Object key) {}

    private record ClockMeter(Clock clock) implements TimeMeter {
        @Override
        public long currentTimeNanos() {
            return TimeUnit.MILLISECONDS.toNanos(clock.millis());
        }

        @Override
        public boolean isWallClockBased() {
            return true;
        }
    }
}
