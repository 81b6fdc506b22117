package de.lokaltreu.api.club.orders;

import de.lokaltreu.api.members.Person;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An order, with the names and prices of its moment.
 *
 * @param number counts up from 1 in each night
 * @param guest absent for people without an account
 * @param perk whether it is a birthday's free drink
 * @param refusal the error code that keeps an order under way from being served, such as after a corrected age
 * @param takenBy for staff, the name of the device or admin that prepares it
 * @param takenByCaller whether that is the caller
 */
public record Order(
        UUID id,
        int number,
        OrderStatus status,
        List<Line> items,
        long totalCents,
        @Nullable String table,
        @Nullable PaymentWish payment,
        @Nullable Person guest,
        boolean perk,
        Instant placedAt,
        Instant changedAt,
        @Nullable String refusal,
        @Nullable String takenBy,
        boolean takenByCaller) {
    /** How long "served" can be taken back. */
    public static final Duration UNDO_WINDOW = Duration.ofMinutes(15);

    /** {@code productId} is absent once the product has been deleted, and {@code minAge} for none. */
    public record Line(
            @Nullable UUID productId,
            String name,
            int quantity,
            int priceCents,
            @Nullable Integer minAge) {}
}
