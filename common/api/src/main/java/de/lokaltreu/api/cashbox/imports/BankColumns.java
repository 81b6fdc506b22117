package de.lokaltreu.api.cashbox.imports;

import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/**
 * The headings in a statement of an unknown layout. The team remembers them.
 *
 * @param sign holds S or H, where the amounts have no minus
 */
public record BankColumns(
        @Text(max = 200) String day,
        @Text(max = 200) String amount,
        @Text(max = 200) @Nullable String sign,
        @Text(max = 200) @Nullable String name,
        @Text(max = 200) @Nullable String purpose) {
    /** The name of the part that holds these as JSON. */
    public static final String PART = "columns";
}
