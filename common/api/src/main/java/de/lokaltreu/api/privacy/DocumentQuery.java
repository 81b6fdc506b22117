package de.lokaltreu.api.privacy;

import com.fasterxml.jackson.annotation.JsonProperty;

public record DocumentQuery(DocumentKind kind) {
    public enum DocumentKind {
        /** Auftragsverarbeitungsvertrag (AVV). */
        @JsonProperty("processing_agreement")
        PROCESSING_AGREEMENT,
        /** Technische und organisatorische Maßnahmen (TOMs). */
        @JsonProperty("technical_measures")
        TECHNICAL_MEASURES,
        @JsonProperty("record_of_processing")
        RECORD_OF_PROCESSING,
        @JsonProperty("impact_assessment")
        IMPACT_ASSESSMENT,
        /** The reply to a request that matches no data (GDPR Art. 11). */
        @JsonProperty("no_match_reply")
        NO_MATCH_REPLY
    }
}
