package de.lokaltreu.server.kernel.transactions;

import static de.lokaltreu.server.schema.Tables.AUDIT_ENTRIES;

import de.lokaltreu.api.audit.AuditAction;
import de.lokaltreu.api.audit.AuditEntry;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.db.StoredEnums;
import de.lokaltreu.server.kernel.db.batch.Records;
import de.lokaltreu.server.schema.tables.records.AuditEntriesRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The audit entries of one unit of work. They are written with its commit, and can be added to until then. */
final class PendingAuditEntries {
    private final AuditSource source;
    private final AuditPartitions partitions;
    private final AuditListener listener;
    private final List<AuditEntriesRecord> entries = new ArrayList<>();

    PendingAuditEntries(AuditSource source, AuditPartitions partitions, AuditListener listener) {
        this.source = source;
        this.partitions = partitions;
        this.listener = listener;
    }

    AuditEntriesRecord add(UnitOfWork work, AuditAction action, @Nullable UUID target) {
        AuditEntriesRecord entry = Records.of(AUDIT_ENTRIES);
        entry.setTenantId(work.tenantId());
        entry.setAt(work.now());
        entry.setId(Ids.next());
        entry.setActorType(StoredEnums.text(work.actor().type()));
        entry.setActorId(work.actor().id());
        entry.setAction(action.key());
        entry.setTargetId(target);
        entry.setResult(AuditEntry.OK);
        entry.setAddress(source.address());
        entry.setUserAgent(source.userAgent());
        entries.add(entry);
        listener.onAudit(work, action);
        return entry;
    }

    void write(UnitOfWork work) {
        if (!entries.isEmpty()) {
            partitions.open(work);
        }
        for (AuditEntriesRecord entry : entries) {
            work.enter(entry.getTenantId());
            work.insert(entry);
        }
    }
}
