package de.lokaltreu.server.platform.audit;

import static de.lokaltreu.server.schema.Tables.AUDIT_EXPORTS;

import de.lokaltreu.api.audit.AuditExport;
import de.lokaltreu.server.platform.backup.Shelf;
import de.lokaltreu.server.platform.retention.ClockWatch;
import de.lokaltreu.server.platform.retention.Retention;
import de.lokaltreu.server.platform.work.Transactions;
import de.lokaltreu.server.platform.work.Work;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;

/** Copies the signed exports to the operator's storage, where whoever has the database cannot reach them. */
public record ShelveExports(Shelf shelf, Transactions transactions) {
    private static final String FOLDER = "audit/";

    public void run() {
        Transactions checked = transactions.at(transactions.now());
        checked.asSystem(ClockWatch::look);
        checked.inEachTenant(work -> {
            try {
                shelve(work);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private void shelve(Work work) throws IOException {
        String folder = FOLDER + work.tenantId() + "/";
        List<String> shelved = shelf.names(folder);
        LocalDate oldest = dayOf(Retention.oldestRecord(work));
        for (AuditExport export : StoredExports.list(work).items()) {
            String name = folder + dayOf(export.at()) + "_" + export.id() + ".jsonl.gz";
            if (!shelved.contains(name) && dayOf(export.at()).isAfter(oldest)) {
                byte[] file = work.sql()
                        .fetchSingle(AUDIT_EXPORTS, AUDIT_EXPORTS.ID.eq(export.id()))
                        .getFile();
                shelf.put(name, target -> Files.write(target, file));
            }
        }
        // By age alone: an export that has left the database early is just the one to keep.
        if (!work.tenant().getCleanUpHeld()) {
            for (String name : shelved) {
                if (name.compareTo(folder + oldest) < 0) {
                    shelf.delete(name);
                }
            }
        }
    }

    private static LocalDate dayOf(Instant moment) {
        return LocalDate.ofInstant(moment, ZoneOffset.UTC);
    }
}
