package de.lokaltreu.bench.results;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What can be asked for, by its name in the output. */
public enum BenchmarkMetric {
    CLAIM_TO_FLOOR("claimToFloor", Target.atLeast(0.6)),
    ONE_SHOP_TO_MANY("oneShopToMany", Target.atLeast(0.8)),
    TENFOLD_CLAIM("tenfoldClaim", Target.atLeast(0.85)),
    TENFOLD_REPORT("tenfoldReport", Target.atMost(1.3)),
    P99_TO_P50("p99ToP50", Target.atMost(5)),
    SERVER_RSS_MB("serverRssMb", Target.atMost(300)),
    LOST("lost", Target.atMost(0)),
    DOUBLED("doubled", Target.atMost(0)),
    DOOR_P99_MS("doorP99Ms", Target.atMost(100)),
    CUE_TO_BARE("cueToBare", Target.atMost(1.3)),
    STALLED_CUE_TO_BARE("stalledCueToBare", Target.atMost(1.5)),
    CLUB_RSS_MB("clubRssMb", Target.atMost(600)),
    SHOP_AT_REST_MB("shopAtRestMb", Target.atMost(250)),
    SHOP_START_MS("shopStartMs", null),
    LATENCY_MS("latencyMs", null),
    START_TO_READY_MS("startToReadyMs", null);

    /** The bound that a figure should keep. */
    record Target(double bound, boolean isMinimum) {
        static Target atLeast(double bound) {
            return new Target(bound, true);
        }

        static Target atMost(double bound) {
            return new Target(bound, false);
        }

        boolean isMetBy(double figure) {
            return isMinimum ? figure >= bound : figure <= bound;
        }
    }

    private final String text;

    @SuppressWarnings("ImmutableEnumChecker") // A record of primitives.
    private final @Nullable Target target;

    BenchmarkMetric(String text, @Nullable Target target) {
        this.text = text;
        this.target = target;
    }

    public boolean isOfClub() {
        return EnumSet.range(DOOR_P99_MS, CLUB_RSS_MB).contains(this);
    }

    public boolean isOfOneShop() {
        return this == SHOP_AT_REST_MB || this == SHOP_START_MS;
    }

    public boolean isOfManyShops() {
        return !isOfClub() && !isOfOneShop();
    }

    public boolean needsClaimRate() {
        return isOfManyShops()
                && !EnumSet.of(TENFOLD_REPORT, LOST, DOUBLED, START_TO_READY_MS).contains(this);
    }

    @Override
    public String toString() {
        return text;
    }

    static Map<String, Target> targets() {
        Map<String, Target> targets = new LinkedHashMap<>();
        for (BenchmarkMetric key : values()) {
            if (key.target != null) {
                targets.put(key.text, key.target);
            }
        }
        return targets;
    }
}
