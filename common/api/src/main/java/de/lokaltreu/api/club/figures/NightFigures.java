package de.lokaltreu.api.club.figures;

import de.lokaltreu.api.club.profile.AgeGroup;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One night, from noon to noon.
 *
 * @param insideNow walk-ins included; absent unless this is tonight
 * @param guests those with an account, each once
 * @param timeline the head count at each quarter of an hour, from before the first entry until all have left or until now
 * @param peak the highest head count, when it was first reached; absent while nobody has come
 * @param ageGroups one with fewer than five guests is left out, and so is a second where the first could be worked out from the rest
 * @param meanAge absent with fewer than five guests
 * @param orders those that were not cancelled
 * @param meanWaitSeconds from ordering until ready; absent while nothing has been
 * @param waitingOrders open or being prepared
 * @param itemsLeft in the cloakroom
 */
public record NightFigures(
        LocalDate night,
        @Nullable Integer insideNow,
        @Nullable Integer capacity,
        int guests,
        int newGuests,
        int returningGuests,
        int walkIns,
        List<HeadCount> timeline,
        @Nullable HeadCount peak,
        List<AgeShare> ageGroups,
        @Nullable Double meanAge,
        int orders,
        List<ProductSales> products,
        @Nullable Integer meanWaitSeconds,
        int waitingOrders,
        int itemsLeft) {
    public record HeadCount(Instant at, int inside) {}

    public record AgeShare(AgeGroup ageGroup, int guests) {}

    /** The most ordered first. The sum is what was ordered, not what was paid. */
    public record ProductSales(String name, int quantity, long totalCents) {}
}
