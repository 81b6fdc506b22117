package de.lokaltreu.api.cashbox.books;

import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/** The reason is required, except for one's own within five minutes. */
public record NewReversal(
        @Text(min = 0, max = 200) @Nullable String reason) {}
