package de.lokaltreu.api.stamps.wallet;

import de.lokaltreu.api.wire.Text;
import java.time.Instant;

/** Opens an Apple pass for a few minutes, and needs no cookie, since iOS may open it in another browser. */
public record PassLink(
        @Text(max = 100) String serial,
        Instant until,
        @Text(max = 100) String key) {}
