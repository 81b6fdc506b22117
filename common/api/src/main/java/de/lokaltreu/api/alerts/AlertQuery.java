package de.lokaltreu.api.alerts;

import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

public record AlertQuery(@Text(max = 200) @Nullable String cursor) {}
