package de.lokaltreu.server.platform.audit;

import static de.lokaltreu.server.schema.Tables.ALERTS;

import de.lokaltreu.api.alerts.AlertKind;
import de.lokaltreu.api.audit.ActorType;
import de.lokaltreu.api.audit.AuditExport;
import de.lokaltreu.api.audit.AuditRoutes;
import de.lokaltreu.api.audit.CoreAuditAction;
import de.lokaltreu.api.audit.SealReport;
import de.lokaltreu.server.kernel.limits.CoreRateLimit;
import de.lokaltreu.server.kernel.routing.Endpoints;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.alerts.Alerts;
import de.lokaltreu.server.platform.area.Areas;
import java.time.Duration;
import java.util.List;

/** Checks the stored log against its seals, and exports it signed, by hand or on the owner's schedule. */
public final class AuditEvidence {
    private static final Duration BETWEEN_ALERTS = Duration.ofDays(7);

    private final SealAuditLog seals;
    private final SealFolder folder;

    public AuditEvidence(SealAuditLog seals, SealFolder folder) {
        this.seals = seals;
        this.folder = folder;
    }

    public void addTo(Endpoints endpoints, Areas areas) {
        endpoints.add(AuditRoutes.LIST, (call, filter) -> ReadAuditLog.run(call, filter, areas));
        endpoints
                .add(AuditRoutes.CHECK_SEAL, call -> check(call.work()))
                .asReport()
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS);
        endpoints
                .add(AuditRoutes.EXPORT, call -> export(call.work(), false))
                .asReport()
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS);
        endpoints.add(AuditRoutes.EXPORTS, call -> StoredExports.list(call.work()));
        endpoints.addFile(AuditRoutes.EXPORT_FILE, (call, none) -> StoredExports.file(call));
        endpoints.add(AuditRoutes.SCHEDULE, call -> StoredExports.schedule(call.work()));
        endpoints.add(AuditRoutes.CHANGE_SCHEDULE, (call, wanted) -> StoredExports.changeSchedule(call.work(), wanted));
    }

    private SealReport check(UnitOfWork work) {
        long lastBatch = folder.end(work.tenantId()).batch();
        var check = new ChainCheck(work.tenantId(), TrustedKeys.of(work, folder.key()));
        return check.finish(lastBatch, StoredLog.readInto(work, check));
    }

    private AuditExport export(UnitOfWork work, boolean scheduled) {
        seals.seal(work);
        List<FormerKey> formerKeys = TrustedKeys.of(work, folder.key()).former();
        var header = new ExportLine.Header(
                ExportLine.FORMAT,
                work.tenantId(),
                work.now(),
                folder.key().publicKey(),
                folder.end(work.tenantId()).batch(),
                formerKeys.isEmpty() ? null : formerKeys);
        AuditExport export = StoredExports.add(work, scheduled, file -> {
            var writer = new ExportWriter(header, file);
            StoredLog.readInto(work, writer);
            writer.finish(folder.key());
            return writer.entries();
        });
        work.audit(CoreAuditAction.AUDIT_EXPORTED, export.id());
        Alerts.raise(work, AlertKind.AUDIT_EXPORTED, null);
        return export;
    }

    public void exportIfDue(UnitOfWork work) {
        if (StoredExports.isDue(work)) {
            export(work, true);
        }
    }

    public void alertIfBroken(UnitOfWork work) {
        if (!check(work).findings().isEmpty()) {
            Alerts.raiseUnless(
                    work, AlertKind.SEAL_BROKEN, null, ALERTS.AT.gt(work.now().minus(BETWEEN_ALERTS)));
        }
    }
}
