package de.lokaltreu.api.audit;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum SealFault {
    /** An entry was edited, or entries were reordered. */
    @JsonProperty("entries_changed")
    ENTRIES_CHANGED,
    @JsonProperty("entries_removed")
    ENTRIES_REMOVED,
    @JsonProperty("entries_added")
    ENTRIES_ADDED,
    /** A seal was edited, or made with another key. */
    @JsonProperty("seal_forged")
    SEAL_FORGED,
    /** One or more seals are gone, from this batch on. */
    @JsonProperty("seal_missing")
    SEAL_MISSING
}
