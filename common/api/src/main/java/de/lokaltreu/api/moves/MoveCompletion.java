package de.lokaltreu.api.moves;

import de.lokaltreu.api.wire.Text;
import java.util.UUID;

/** Tells the new server that the old one has let go. */
public record MoveCompletion(UUID tenantId, @Text(max = 200) String releaseCode) {}
