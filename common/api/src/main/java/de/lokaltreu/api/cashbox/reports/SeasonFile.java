package de.lokaltreu.api.cashbox.reports;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A CSV holds the entries alone. */
public record SeasonFile(
        FileFormat format,
        @Nullable LocalDate from,
        @Nullable LocalDate to) {

    public enum FileFormat {
        @JsonProperty("pdf")
        PDF,
        @JsonProperty("csv")
        CSV,
        @JsonProperty("xlsx")
        XLSX
    }
}
