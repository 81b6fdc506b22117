package de.lokaltreu.api.club.chat;

import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

public record NewReport(@Text(min = 0, max = 500) @Nullable String reason) {}
