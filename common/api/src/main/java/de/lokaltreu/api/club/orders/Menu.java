package de.lokaltreu.api.club.orders;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The products as one guest sees them, by category and name. Each refusal is the error code that an order would get.
 *
 * @param refusal why the guest can order nothing at all just now
 * @param remainingCents of tonight's limit; absent where there is none
 */
public record Menu(
        List<MenuItem> items,
        @Nullable String refusal,
        @Nullable Integer remainingCents) {
    public record MenuItem(Product product, @Nullable String refusal) {}
}
