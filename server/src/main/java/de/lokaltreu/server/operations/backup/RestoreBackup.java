package de.lokaltreu.server.operations.backup;

import de.lokaltreu.api.alerts.AlertKind;
import de.lokaltreu.api.audit.CoreAuditAction;
import de.lokaltreu.server.kernel.db.Database;
import de.lokaltreu.server.kernel.db.SchemaReplacement;
import de.lokaltreu.server.kernel.transactions.Actor;
import de.lokaltreu.server.kernel.transactions.Transactions;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.operations.restore.CarryOver;
import de.lokaltreu.server.platform.alerts.Alerts;
import de.lokaltreu.server.platform.area.Areas;
import de.lokaltreu.server.platform.audit.SealFolder;
import de.lokaltreu.server.platform.messaging.mail.MailTemplate;
import de.lokaltreu.server.platform.tenants.CurrentTenant;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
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

    public void requireKnownSchema(BackupFile backup) throws InvalidBackupException {
        if (backup.manifest().schemaVersion() > database.schemaVersion()) {
            throw new InvalidBackupException(InvalidBackupException.Reason.FROM_NEWER_VERSION);
        }
    }

    public boolean wouldReplaceData() {
        return !transactions.asSystem(UnitOfWork::allTenants).isEmpty();
    }

    /**
     * No server may be using the database. Progress runs from 0 to 100.
     *
     * @return whether the replaced data knew any of the backup's tenants, so that withdrawals were carried over
     */
    public boolean from(BackupFile backup, IntConsumer progress) throws IOException {
        List<UUID> replacedTenants = transactions.asSystem(UnitOfWork::allTenants);
        boolean carriesOver;
        Transactions atOneMoment = transactions.at(transactions.now());
        try (SchemaReplacement replacement = database.replaceSchema()) {
            replacement.migrateTo(backup.manifest().schemaVersion());
            backup.load(database.asOwner(), progress);
            replacement.migrateToLatest();
            carriesOver = !Collections.disjoint(replacedTenants, transactions.asSystem(UnitOfWork::allTenants));
            if (carriesOver) {
                new CarryOver(database, areas).run(atOneMoment);
            }
            atOneMoment.inEachTenant(work -> {
                work.actAs(Actor.OPERATOR);

                work.audit(CoreAuditAction.BACKUP_RESTORED, null);
                if (CurrentTenant.ownersEmail(work).isPresent()) {
                    Alerts.raise(
                            work,
                            AlertKind.BACKUP_RESTORED,
                            MailTemplate.moment(backup.manifest().madeAt(), work.zone()));
                }
            });
            replacement.keep();
        }
        seal.replaceBy(backup.manifest().sealFiles());
        progress.accept(100);
        return carriesOver;
    }
}
