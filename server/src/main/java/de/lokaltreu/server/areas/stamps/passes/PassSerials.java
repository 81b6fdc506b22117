package de.lokaltreu.server.areas.stamps.passes;

import static de.lokaltreu.server.schema.Tables.WALLET_PASSES;

import de.lokaltreu.api.stamps.wallet.WalletVendor;
import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.WalletPassesRecord;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A pass's serial number begins with its tenant, so that finding it needs no look across tenants. */
final class PassSerials {
    private static final Pattern SHAPE = Pattern.compile("([0-9a-f-]{36})_[0-9a-f]{24}");

    private PassSerials() {}

    static String next(UUID tenantId) {
        return tenantId + "_" + HexFormat.of().formatHex(Secrets.randomBytes(12));
    }

    /** Enters the tenant, whatever has become of it. */
    static Optional<WalletPassesRecord> findApples(UnitOfWork work, String serial) {
        return Optional.of(SHAPE.matcher(serial))
                .filter(Matcher::matches)
                .flatMap(parts -> Ids.parse(parts.group(1)))
                .filter(work::tryEnter)
                .flatMap(tenantId -> work.sql()
                        .fetchOptional(
                                WALLET_PASSES,
                                WALLET_PASSES.SERIAL.eq(serial),
                                WALLET_PASSES.VENDOR.eq(WalletVendor.APPLE)));
    }
}
