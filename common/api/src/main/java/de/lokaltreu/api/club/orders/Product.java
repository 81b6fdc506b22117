package de.lokaltreu.api.club.orders;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Something on the menu.
 *
 * @param minAge absent for none
 * @param pictureVersion changes with the picture; absent without one
 */
public record Product(
        UUID id,
        String name,
        Category category,
        int priceCents,
        @Nullable Integer minAge,
        boolean requiresAgeVerification,
        boolean available,
        @Nullable String description,
        @Nullable String pictureVersion) {}
