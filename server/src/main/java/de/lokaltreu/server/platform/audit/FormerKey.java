package de.lokaltreu.server.platform.audit;

import de.lokaltreu.api.wire.Text;
import java.util.UUID;

/** The key of a server on which a tenant lived before. It vouches for the batches up to this one. */
public record FormerKey(
        @Text(max = 64, pattern = "[0-9a-f]{64}") String publicKey, long lastBatch) {

    /** What the present server signs, so that nobody can slip a key of their own into the database. */
    String hash(UUID tenantId) {
        return new FieldDigest()
                .add("former-key", tenantId, publicKey, lastBatch)
                .hex();
    }
}
