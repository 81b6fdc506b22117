package de.lokaltreu.api.cashbox.imports;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What the treasurer has decided in the preview.
 *
 * @param adjust the {@code oldId} of each player whose stored balance is to hold, by an adjusting entry
 * @param keep the {@code key} of each withdrawn row that is to stay owed
 */
public record ImportChoices(
        @Nullable List<ReasonChoice> reasons,
        @Nullable List<String> adjust,
        @Nullable List<NameChoice> names,
        @Nullable List<UUID> keep) {
    public ImportChoices(@Nullable List<ReasonChoice> reasons, @Nullable List<String> adjust) {
        this(reasons, adjust, null, null);
    }

    /** A name in the files that is this player's. Later imports remember it. */
    public record NameChoice(String name, UUID playerId) {}

    /** The name of the part that holds these as JSON. */
    public static final String PART = "choices";

    public record ReasonChoice(String reason, ReasonClass as) {}
}
