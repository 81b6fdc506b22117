package de.lokaltreu.api.community;

import org.jspecify.annotations.Nullable;

/**
 * Unknown, spent and expired codes are not valid alike.
 *
 * @param retryAfter seconds of the lock that this try has brought
 * @param invitedBy the name of a personal invite's maker
 */
public record CodeVerdict(
        boolean valid,
        int triesLeft,
        @Nullable Integer retryAfter,
        boolean vip,
        @Nullable String invitedBy,
        @Nullable String eventTitle) {}
