package de.lokaltreu.api.cashbox.imports;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Of a bank statement's rows: those that are new, were loaded before, or are skipped as pending.
 *
 * @param headings in a preview, those of a table whose columns have to be named first
 * @param sample in a preview with named columns, the first rows as they were read
 */
public record StatementResult(
        int added,
        int known,
        int pending,
        @Nullable List<String> headings,
        @Nullable List<SampleRow> sample) {
    public StatementResult(int added, int known, int pending) {
        this(added, known, pending, null, null);
    }

    public record SampleRow(LocalDate day, int cents, String name, String purpose) {}
}
