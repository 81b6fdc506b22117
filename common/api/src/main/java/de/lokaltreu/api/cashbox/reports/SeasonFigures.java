package de.lokaltreu.api.cashbox.reports;

import de.lokaltreu.api.cashbox.books.EntryKind;
import java.time.LocalDate;
import java.util.List;

/** Without what has been reversed. The months run without a gap from the first with an entry to the last; the reasons are the 50 largest. */
public record SeasonFigures(List<MonthSums> months, List<ReasonSum> reasons) {

    /**
     * A correction of a closed season counts against its kind in the month in which it was booked.
     *
     * @param month its first day
     * @param paid what players were credited with, also where an import's cash book has the money
     * @param income the team's own, and all that comes in by an imported cash book
     * @param moneyIn all that came into the tin and the bank, as the report has it
     */
    public record MonthSums(
            LocalDate month,
            long fines,
            long drinks,
            long dues,
            long paid,
            long income,
            long expenses,
            long moneyIn,
            long moneyOut) {}

    public record ReasonSum(EntryKind kind, String reason, int count, long cents) {}
}
