package de.lokaltreu.api.club.chat;

import de.lokaltreu.api.wire.Between;
import de.lokaltreu.api.wire.Text;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Either a text or the id of a {@link Draft}. With {@code fleetingSeconds} it goes that long after it is seen, and after 24 hours at the latest. */
public record NewMessage(
        @Text(max = 2000) @Nullable String text,
        @Nullable UUID pictureId,
        @Between(min = 5, max = 3600) @Nullable Integer fleetingSeconds) {}
