package de.lokaltreu.server.areas.cashbox.imports;

import static de.lokaltreu.server.schema.Tables.CASH_ENTRIES;
import static de.lokaltreu.server.schema.Tables.CASH_IMPORTS;

import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.cashbox.imports.ImportChoices;
import de.lokaltreu.server.areas.cashbox.books.Ledger;
import de.lokaltreu.server.areas.cashbox.reading.ImportFindings;
import de.lokaltreu.server.areas.cashbox.reading.ImportLimit;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.transactions.BulkInsert;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.CashEntriesRecord;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;

/** What earlier imports have booked, and what this one adds to that. Nothing is written before {@link #write}. */
final class ImportPlan {

    /** An imported entry, and what has been imported as settling it. */
    static final class Item {
        final UUID id;
        final UUID playerId;
        final EntryKind kind;
        final LocalDate day;
        final int balanceCents;
        final String reason;
        final UUID sourceText;
        final UUID dueId;
        final UUID importId;
        /** The day that the books have it on. */
        final LocalDate bookedOn;

        int settledCents;
        boolean settled;
        boolean reversed;

        private Item(CashEntriesRecord entry) {
            id = entry.getId();
            playerId = entry.getPlayerId();
            kind = entry.getKind();
            day = Ledger.dayConcerned(entry);
            bookedOn = entry.getDay();
            sourceText = entry.getSourceText();
            dueId = entry.getDueId();
            importId = entry.getImportId();
            balanceCents = entry.getBalanceCents();
            reason = entry.getReason();
        }
    }

    final UUID id = Ids.next();
    final UnitOfWork work;
    final ImportFindings findings;
    final Ledger ledger;
    final ImportRoster roster;
    final KnownTexts texts = new KnownTexts();
    final ImportedDues dues;
    int added;
    int settled;
    int known;

    private final Map<UUID, List<Item>> bySource = new HashMap<>();
    private final Map<UUID, EntryKind> kindOfText = new HashMap<>();
    private long importedCash;
    private int items;

    ImportPlan(UnitOfWork work, ImportFindings findings, List<ImportChoices.NameChoice> names) {
        this.work = work;
        this.findings = findings;
        this.ledger = new Ledger(work);
        Set<UUID> reversedImports = work.sql()
                .fetch(CASH_IMPORTS, CASH_IMPORTS.REVERSED_AT.isNotNull())
                .intoSet(CASH_IMPORTS.ID);
        this.roster = new ImportRoster(work, findings, id, reversedImports, names);
        this.dues = new ImportedDues(this, reversedImports);
        recall(reversedImports);
    }

    /** An entry that was reversed by hand stays known, so that no import brings it back. */
    private void recall(Set<UUID> reversedImports) {
        work.planEachQuery();
        Map<UUID, Item> byId = new HashMap<>();
        try (var entries = work.sql()
                .selectFrom(CASH_ENTRIES)
                .where(CASH_ENTRIES
                        .IMPORT_ID
                        .isNotNull()
                        .and(CASH_ENTRIES.IMPORT_ID.notIn(reversedImports))
                        .or(CASH_ENTRIES.REVERSES.isNotNull()))
                .orderBy(CASH_ENTRIES.SOURCE.isNull(), CASH_ENTRIES.ID)
                .fetchSize(2000)
                .fetchLazy()) {
            for (CashEntriesRecord entry : entries) {
                if (entry.getSource() != null) {
                    byId.put(entry.getId(), note(entry));
                    texts.know(entry.getReason(), entry.getSourceText());
                } else if (entry.getReverses() != null) {
                    Optional.ofNullable(byId.get(entry.getReverses())).ifPresent(item -> item.reversed = true);
                } else if (entry.getSettles() != null) {
                    Optional.ofNullable(byId.get(entry.getSettles()[0]))
                            .ifPresent(item -> noteSettled(item, entry.getBalanceCents()));
                }
            }
        }
    }

    /** The identical rows that are in the books. */
    List<Item> itemsOf(UUID source) {
        return bySource.getOrDefault(source, List.of());
    }

    void forEachSource(BiConsumer<UUID, List<Item>> action) {
        bySource.forEach(action);
    }

    void reverse(Item item, String why) {
        CashEntriesRecord reversal = ledger.ofPlayer(item.kind, item.bookedOn, item.playerId, -item.balanceCents, why);
        reversal.setReverses(item.id);
        reversal.setImportId(id);
        item.reversed = true;
    }

    /** As it was booked last. */
    Optional<EntryKind> kindOf(String reason) {
        return Optional.ofNullable(kindOfText.get(texts.hashOf(reason)));
    }

    long importedCash() {
        return importedCash;
    }

    Item add(UUID source, CashEntriesRecord entry) {
        entry.setImportId(id);
        entry.setSource(source);
        entry.setSourceText(texts.hashOf(entry.getReason()));
        added++;
        return note(entry);
    }

    /** It moves no money: where there is a cash book, that has the same payment again. Credit that is settled is used up. */
    void settle(Item item, int cents, LocalDate day) {
        int change = item.balanceCents > 0 ? -cents : cents;
        noteSettled(item, change);
        if (change != 0) {
            CashEntriesRecord entry = ledger.ofPlayer(
                    change > 0 ? EntryKind.PAYMENT : EntryKind.ADJUSTMENT, day, item.playerId, change, item.reason);
            entry.setImportId(id);
            entry.setSettles(new UUID[] {item.id});
        }
    }

    void endFile(ImportFindings.Spot file) {
        ImportLimit.REASONS.check(dues.count(), file);
        // Books that an earlier release has filled further still take a file that adds nothing.
        ImportLimit.ROWS_OF_TEAM.check(added == 0 ? 0 : items, file);
        texts.endFile();
        roster.endFile();
    }

    void write() {
        roster.write();
        dues.write();
        BulkInsert.of(work, ledger.entries());
    }

    private Item note(CashEntriesRecord entry) {
        var item = new Item(entry);
        items++;
        // Nothing is left to pay of nothing.
        item.settled = item.balanceCents == 0;
        bySource.computeIfAbsent(entry.getSource(), unused -> new ArrayList<>(1))
                .add(item);
        importedCash += entry.getCashCents();
        if (entry.getPlayerId() != null) {
            kindOfText.put(entry.getSourceText(), item.kind);
        }
        return item;
    }

    private static void noteSettled(Item item, int change) {
        item.settled = true;
        item.settledCents += Math.abs(change);
    }
}
