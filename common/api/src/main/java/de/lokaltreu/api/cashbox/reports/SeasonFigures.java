package de.lokaltreu.api.cashbox.reports;

import de.lokaltreu.api.cashbox.books.EntryKind;
import java.time.LocalDate;
import java.util.List;

/** Without what has been reversed. The months run without a gap from the first with an entry to the last; the reasons are the 50 largest. */
public record SeasonFigures(List<MonthSums> months, List<ReasonSum> reasons) {

    /** {@code month} is its first day, and all sums are positive. {@code paid} is what players paid. */
    public record MonthSums(
            LocalDate month, long fines, long drinks, long dues, long paid, long income, long expenses) {}

    public record ReasonSum(EntryKind kind, String reason, int count, long cents) {}
}
