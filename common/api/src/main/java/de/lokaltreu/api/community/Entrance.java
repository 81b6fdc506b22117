package de.lokaltreu.api.community;

import de.lokaltreu.api.tenants.Look;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the join form needs before anything is typed.
 *
 * @param codeLengths those that a typed code can have just now, shortest first
 * @param retryAfter seconds for which typed codes from this address have to wait
 */
public record Entrance(
        Look look,
        List<Integer> codeLengths,
        int triesLeft,
        @Nullable Integer retryAfter) {}
