package de.lokaltreu.api.community;

import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/** Pending ones come oldest first, all others newest first. Without a status: pending. */
public record ApplicationQuery(
        @Text(max = 100) @Nullable String cursor, @Nullable ApplicationStatus status) {}
