package de.lokaltreu.server.platform.work;

import org.jspecify.annotations.Nullable;

/** Where a request came from. Work that the server starts itself has neither address nor user agent. */
public record Origin(@Nullable String address, @Nullable String userAgent) {
    public static final Origin SERVER = new Origin(null, null);
}
