package de.lokaltreu.server.kernel.transactions;

import de.lokaltreu.api.audit.AuditAction;

/** Hears of each audit entry within its transaction. */
@FunctionalInterface
public interface AuditListener {
    void onAudit(UnitOfWork work, AuditAction action);
}
