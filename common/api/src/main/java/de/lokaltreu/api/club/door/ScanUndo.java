package de.lokaltreu.api.club.door;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Duration;

/** Which of the caller's scans of a guest was a mistake. */
public record ScanUndo(Direction direction) {
    /** How long a scan can be taken back. */
    public static final Duration WINDOW = Duration.ofMinutes(15);

    public enum Direction {
        @JsonProperty("check_in")
        CHECK_IN,
        @JsonProperty("check_out")
        CHECK_OUT
    }
}
