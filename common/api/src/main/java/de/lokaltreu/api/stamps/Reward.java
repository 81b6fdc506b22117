package de.lokaltreu.api.stamps;

import java.time.Instant;
import java.util.UUID;

/** An earned reward. It keeps its label when the campaign changes. */
public record Reward(UUID id, String label, Instant earnedAt) {}
