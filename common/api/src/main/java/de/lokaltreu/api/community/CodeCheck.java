package de.lokaltreu.api.community;

import de.lokaltreu.api.wire.Text;
import java.util.UUID;

/** The code is a typed one, or the fragment of an invite's link. */
public record CodeCheck(UUID tenantId, @Text(max = 100) String code) {}
