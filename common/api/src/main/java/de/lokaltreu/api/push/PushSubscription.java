package de.lokaltreu.api.push;

import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/** As a browser's {@code PushSubscription} has them, the keys as base64url. Notices come in German unless {@code language} is {@code en}. */
public record PushSubscription(
        @Text(max = 2000) String endpoint,
        @Text(max = 100) String p256dh,
        @Text(max = 50) String auth,
        @Text(max = 35) @Nullable String language) {}
