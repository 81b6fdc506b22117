package de.lokaltreu.api.stamps;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The periods are chosen as in a {@link ReportQuery}. */
public record ReportExport(
        ExportFormat format,
        @Nullable ReportPeriod period,
        @Nullable LocalDate from,
        @Nullable LocalDate to) {
    public enum ExportFormat {
        @JsonProperty("csv")
        CSV,
        @JsonProperty("xlsx")
        XLSX
    }
}
