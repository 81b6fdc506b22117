package de.lokaltreu.server.platform.audit;

import static de.lokaltreu.server.schema.Tables.AUDIT_FORMER_KEYS;

import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.AuditFormerKeysRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The keys whose signatures count in one tenant's log.
 *
 * @param former oldest first
 */
record TrustedKeys(String present, List<FormerKey> former) {

    static TrustedKeys of(UnitOfWork work, SealKey key) {
        List<FormerKey> genuine = new ArrayList<>();
        for (AuditFormerKeysRecord row :
                work.sql().selectFrom(AUDIT_FORMER_KEYS).orderBy(AUDIT_FORMER_KEYS.POSITION)) {
            var former = new FormerKey(row.getPublicKey(), row.getLastBatch());
            if (SealKey.verifies(key.publicKey(), former.hash(work.tenantId()), row.getSignature())) {
                genuine.add(former);
            }
        }
        return new TrustedKeys(key.publicKey(), genuine);
    }

    boolean verify(long batch, String hash, String signature) {
        Stream<String> ofItsTime =
                former.stream().filter(key -> batch <= key.lastBatch()).map(FormerKey::publicKey);
        return Stream.concat(ofItsTime, Stream.of(present)).anyMatch(key -> SealKey.verifies(key, hash, signature));
    }
}
