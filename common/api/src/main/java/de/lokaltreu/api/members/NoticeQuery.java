package de.lokaltreu.api.members;

import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/** Notices are in German unless {@code language} is {@code en}. */
public record NoticeQuery(
        @Text(max = 100) @Nullable String cursor,
        @Text(max = 35) @Nullable String language) {}
