package de.lokaltreu.api.cashbox.imports;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the treasurer has decided in the preview.
 *
 * @param adjust the {@code oldId} of each player whose stored balance is to hold, by an adjusting entry
 */
public record ImportChoices(
        @Nullable List<ReasonChoice> reasons, @Nullable List<String> adjust) {

    /** The name of the part that holds these as JSON. */
    public static final String PART = "choices";

    public record ReasonChoice(String reason, ReasonClass as) {}
}
