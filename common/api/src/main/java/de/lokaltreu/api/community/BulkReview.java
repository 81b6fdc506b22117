package de.lokaltreu.api.community;

import de.lokaltreu.api.wire.Text;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One decision, {@code approved} or {@code rejected}, for up to 100 applications. */
public record BulkReview(
        List<UUID> ids,
        ApplicationStatus status,
        @Text(min = 0, max = 2000) @Nullable String message,
        @Text(min = 0, max = 2000) @Nullable String note) {
    public static final int MOST = 100;
}
