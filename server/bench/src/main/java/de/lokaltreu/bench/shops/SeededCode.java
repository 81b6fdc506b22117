package de.lokaltreu.bench.shops;

import de.lokaltreu.bench.environment.BenchDatabase;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Collection;
import java.util.HexFormat;
import java.util.UUID;
import java.util.random.RandomGenerator;

/** A single-use stamp code of a shop's device, made as the server makes one but without a request. */
public record SeededCode(int shop, UUID jti, String token) {
    private static final Base64.Encoder BASE64URL = Base64.getUrlEncoder().withoutPadding();

    public static SeededCode of(int shop, RandomGenerator random) {
        UUID tenant = SeededShops.tenantId(shop);
        var jti = new UUID(
                System.currentTimeMillis() << 16 | 0x7000 | random.nextInt(0x1000),
                random.nextLong() >>> 2 | Long.MIN_VALUE);
        byte[] bytes = ByteBuffer.allocate(48)
                .putLong(tenant.getMostSignificantBits())
                .putLong(tenant.getLeastSignificantBits())
                .putLong(jti.getMostSignificantBits())
                .putLong(jti.getLeastSignificantBits())
                .putLong(random.nextLong())
                .putLong(random.nextLong())
                .array();
        return new SeededCode(shop, jti, BASE64URL.encodeToString(bytes));
    }

    public static void store(BenchDatabase database, Collection<SeededCode> codes)
            throws IOException, SQLException, NoSuchAlgorithmException {
        MessageDigest sha256 = MessageDigest.getInstance("SHA-256");
        // Longer than a real code lives, so that a run of any length can use them.
        String expiry = Instant.now().plus(Duration.ofHours(1)).toString();
        var lines = new StringBuilder();
        for (SeededCode code : codes) {
            byte[] hash = sha256.digest(Base64.getUrlDecoder().decode(code.token));
            lines.append(code.jti + "\t" + SeededShops.tenantId(code.shop) + "\t\\\\x"
                    + HexFormat.of().formatHex(hash) + "\t1\t" + SeededShops.deviceId(code.shop) + "\t0\t" + expiry
                    + "\n");
        }
        database.copy(
                "stamp_codes (jti, tenant_id, secret_hash, stamps, device_id, device_lock_count, expires_at)",
                lines.toString());
    }
}
