package de.lokaltreu.api.community;

import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/**
 * A reviewer's word. {@code pending} only adds the note.
 *
 * @param message to the applicant; {@code needs_info} must have one
 * @param note private among reviewers
 */
public record Review(
        ApplicationStatus status,
        @Text(min = 0, max = 2000) @Nullable String message,
        @Text(min = 0, max = 2000) @Nullable String note) {}
