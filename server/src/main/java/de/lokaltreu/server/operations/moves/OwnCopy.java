package de.lokaltreu.server.operations.moves;

import static de.lokaltreu.server.schema.Tables.COPY_KEYS;

import de.lokaltreu.api.alerts.AlertKind;
import de.lokaltreu.api.audit.ActorType;
import de.lokaltreu.api.audit.CoreAuditAction;
import de.lokaltreu.api.moves.CopyRoutes;
import de.lokaltreu.api.moves.CopyStatus;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.server.kernel.limits.CoreRateLimit;
import de.lokaltreu.server.kernel.network.PublicAddress;
import de.lokaltreu.server.kernel.routing.Endpoints;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.operations.backup.BackupPlan;
import de.lokaltreu.server.operations.backup.EmergencySheet;
import de.lokaltreu.server.platform.accounts.CheckPassword;
import de.lokaltreu.server.platform.alerts.Alerts;
import de.lokaltreu.server.schema.tables.records.CopyKeysRecord;
import java.util.Optional;

/** The copy that an owner keeps of her tenant. A session can fetch it, but only her password shows what opens it. */
final class OwnCopy {

    private OwnCopy() {}

    static void addTo(Endpoints endpoints, ExportTenant export, PublicAddress address, CheckPassword checkPassword) {
        endpoints
                .addFile(CopyRoutes.FILE, (call, none) -> {
                    call.work().audit(CoreAuditAction.COPY_EXPORTED, null);
                    return export.run(
                            call.work(),
                            key(call.work()).getPassphrase(),
                            Optional.of(address.url()),
                            Optional.empty());
                })
                .onSnapshot()
                .asLarge()
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS);
        endpoints.add(
                CopyRoutes.STATUS,
                call -> new CopyStatus(call.sql().fetchExists(COPY_KEYS, COPY_KEYS.SHEET_PRINTED.isTrue())));
        endpoints
                .add(CopyRoutes.SHEET, (call, check) -> {
                    checkPassword.require(call, check.password());
                    return sheet(call.work());
                })
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS);
    }

    private static Binary sheet(UnitOfWork work) {
        String passphrase = key(work).getPassphrase();
        work.sql().update(COPY_KEYS).set(COPY_KEYS.SHEET_PRINTED, true).execute();
        work.audit(CoreAuditAction.EMERGENCY_SHEET_EXPORTED, null);
        Alerts.raise(work, AlertKind.EMERGENCY_SHEET_EXPORTED, null);
        return EmergencySheet.forCopies(work, passphrase);
    }

    private static CopyKeysRecord key(UnitOfWork work) {
        work.sql()
                .insertInto(COPY_KEYS)
                .set(COPY_KEYS.PASSPHRASE, BackupPlan.newPassphrase())
                .onConflictDoNothing()
                .execute();
        return work.sql().fetchSingle(COPY_KEYS);
    }
}
