package de.lokaltreu.api.stamps;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Periods of the tenant's time zone. Weeks start on Monday. */
public enum ReportPeriod {
    @JsonProperty("day")
    DAY,
    @JsonProperty("week")
    WEEK,
    @JsonProperty("month")
    MONTH
}
