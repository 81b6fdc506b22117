package de.lokaltreu.api.community;

import java.util.List;
import java.util.UUID;

/** {@code skipped} are those that somebody else has decided meanwhile, that are gone, or that are the reviewer's own. */
public record BulkOutcome(List<UUID> decided, List<UUID> skipped) {}
