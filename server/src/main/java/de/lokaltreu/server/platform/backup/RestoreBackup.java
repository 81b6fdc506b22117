package de.lokaltreu.server.platform.backup;

import de.lokaltreu.api.alerts.AlertKind;
import de.lokaltreu.api.audit.AuditAction;
import de.lokaltreu.server.platform.Areas;
import de.lokaltreu.server.platform.alerts.Alerts;
import de.lokaltreu.server.platform.audit.SealFolder;
import de.lokaltreu.server.platform.db.Database;
import de.lokaltreu.server.platform.db.Replacement;
import de.lokaltreu.server.platform.mail.Letter;
import de.lokaltreu.server.platform.tenants.CurrentTenant;
import de.lokaltreu.server.platform.work.Actor;
import de.lokaltreu.server.platform.work.Transactions;
import de.lokaltreu.server.platform.work.Work;
import java.io.IOException;
import java.util.function.IntConsumer;

/** Replaces all data by a backup's. Until its last step the present data stays in the database, so a crash loses nothing. */
public final class RestoreBackup {
    private final Database database;
    private final Transactions transactions;
    private final SealFolder seal;
    private final Areas areas;

    public RestoreBackup(Database database, Transactions transactions, SealFolder seal, Areas areas) {
        this.database = database;
        this.transactions = transactions;
        this.seal = seal;
        this.areas = areas;
    }

    public void requireKnownSchema(BackupFile backup) throws BadBackup {
        if (backup.manifest().schemaVersion() > new Catalog(database.asOwner()).schemaVersion()) {
            throw new BadBackup(BadBackup.Reason.FROM_NEWER_VERSION);
        }
    }

    public boolean wouldReplaceData() {
        return !transactions.asSystem(Work::allTenants).isEmpty();
    }

    /** No server may be using the database. Progress runs from 0 to 100. */
    public void from(BackupFile backup, IntConsumer progress) throws IOException {
        Withdrawals withdrawals = Withdrawals.in(transactions);
        try (Replacement replacement = database.replaceSchema()) {
            replacement.migrateTo(backup.manifest().schemaVersion());
            backup.load(database.asOwner(), progress);
            replacement.migrateToLatest();
            transactions.inEachTenant(work -> {
                work.actAs(Actor.OPERATOR);
                withdrawals.repeat(work, areas);
                work.audit(AuditAction.BACKUP_RESTORED, null);
                if (CurrentTenant.ownersEmail(work).isPresent()) {
                    Alerts.raise(
                            work,
                            AlertKind.BACKUP_RESTORED,
                            Letter.moment(backup.manifest().madeAt(), work.zone()));
                }
            });
            replacement.keep();
        }
        seal.replaceBy(backup.manifest().sealFiles());
        progress.accept(100);
    }
}
