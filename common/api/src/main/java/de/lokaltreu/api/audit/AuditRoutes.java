package de.lokaltreu.api.audit;

import static de.lokaltreu.api.wire.Caller.OWNER;

import de.lokaltreu.api.wire.Page;
import de.lokaltreu.api.wire.Route;

/** Reading the audit log. */
public final class AuditRoutes {
    public static final Route<AuditFilter, Page<AuditEntry>> LIST = Route.get(
                    "/v1/audit", "The audit log, newest first")
            .by(OWNER)
            .takes(AuditFilter.class)
            .answersPageOf(AuditEntry.class);

    private AuditRoutes() {}
}
