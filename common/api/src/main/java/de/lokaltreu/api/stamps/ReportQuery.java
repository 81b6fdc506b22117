package de.lokaltreu.api.stamps;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Without days, a report ends with the present period and covers 30 days, 12 weeks or 12 months. */
public record ReportQuery(
        @Nullable ReportPeriod period,
        @Nullable LocalDate from,
        @Nullable LocalDate to) {}
