package de.lokaltreu.api.members;

import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/** The place in a list. */
public record PageQuery(@Text(max = 100) @Nullable String cursor) {}
