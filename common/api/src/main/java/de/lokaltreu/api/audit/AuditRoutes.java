package de.lokaltreu.api.audit;

import static de.lokaltreu.api.wire.Caller.OWNER;

import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.api.wire.Route;

/** Reading, checking and exporting the audit log. */
public final class AuditRoutes {
    public static final Route<AuditFilter, Page<AuditEntry>> LIST = Route.get(
                    "/v1/audit", "The audit log, newest first")
            .by(OWNER)
            .takes(AuditFilter.class)
            .answersPageOf(AuditEntry.class);

    public static final Route<None, SealReport> CHECK_SEAL = Route.get(
                    "/v1/audit/seal", "Check the stored log against its seals")
            .by(OWNER)
            .answers(200, SealReport.class);

    public static final Route<None, AuditExport> EXPORT = Route.post(
                    "/v1/audit/exports", "Seal the log and make a signed export of it")
            .by(OWNER)
            .answers(201, AuditExport.class);

    public static final Route<None, Page<AuditExport>> EXPORTS = Route.get(
                    "/v1/audit/exports", "The stored exports, newest first")
            .by(OWNER)
            .answersPageOf(AuditExport.class);

    public static final Route<None, Binary> EXPORT_FILE = Route.get(
                    "/v1/audit/exports/{id}", "An export's file, for lokaltreu verify-audit")
            .by(OWNER)
            .answers(200, Binary.class);

    public static final Route<None, ExportSchedule> SCHEDULE = Route.get(
                    "/v1/audit/schedule", "How often the log is exported by itself")
            .by(OWNER)
            .answers(200, ExportSchedule.class);

    public static final Route<ExportSchedule, ExportSchedule> CHANGE_SCHEDULE = Route.put(
                    "/v1/audit/schedule", "Set how often the log is exported by itself")
            .by(OWNER)
            .takes(ExportSchedule.class)
            .answers(200, ExportSchedule.class);

    private AuditRoutes() {}
}
