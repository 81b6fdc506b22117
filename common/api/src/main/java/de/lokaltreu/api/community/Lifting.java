package de.lokaltreu.api.community;

import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/** Why a warning or a suspension is lifted, for the member's file. */
public record Lifting(@Text(min = 0, max = 2000) @Nullable String reason) {}
