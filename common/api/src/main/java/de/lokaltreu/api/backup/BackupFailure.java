package de.lokaltreu.api.backup;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Why an automatic backup was not written. */
public enum BackupFailure {
    /** Such as a stick that is not plugged in. */
    @JsonProperty("folder_missing")
    FOLDER_MISSING,
    @JsonProperty("disk_full")
    DISK_FULL,
    @JsonProperty("not_writable")
    NOT_WRITABLE,
    @JsonProperty("other")
    OTHER
}
