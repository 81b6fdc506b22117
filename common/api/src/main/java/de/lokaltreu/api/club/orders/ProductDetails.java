package de.lokaltreu.api.club.orders;

import de.lokaltreu.api.wire.Between;
import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/**
 * What an admin says about a product. An age or a verification that is absent is the category's, and one below that is refused.
 *
 * @param minAge 0 for none
 * @param available true when absent from a new product, and unchanged when absent from a change
 */
public record ProductDetails(
        @Text(max = 80) String name,
        Category category,
        @Between(min = 0, max = 1_000_000) int priceCents,
        @Between(min = 0, max = 99) @Nullable Integer minAge,
        @Nullable Boolean requiresAgeVerification,
        @Nullable Boolean available,
        @Text(min = 0, max = 300) @Nullable String description) {}
