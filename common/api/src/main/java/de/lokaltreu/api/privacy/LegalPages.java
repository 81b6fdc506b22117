package de.lokaltreu.api.privacy;

import de.lokaltreu.api.tenants.Look;
import java.util.List;

/** A tenant's imprint and privacy notice, in German, as plain text. */
public record LegalPages(Look shop, List<LegalSection> imprint, List<LegalSection> privacyNotice) {
    /** A paragraph may hold line breaks. */
    public record LegalSection(String heading, List<String> paragraphs) {}
}
