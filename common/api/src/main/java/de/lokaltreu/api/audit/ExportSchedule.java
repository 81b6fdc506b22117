package de.lokaltreu.api.audit;

import com.fasterxml.jackson.annotation.JsonProperty;

public record ExportSchedule(ExportInterval every) {
    public enum ExportInterval {
        @JsonProperty("never")
        NEVER,
        @JsonProperty("week")
        WEEK,
        @JsonProperty("month")
        MONTH
    }
}
