package de.lokaltreu.server.areas.cashbox.imports;

import static de.lokaltreu.server.schema.Tables.CASH_DUES;
import static de.lokaltreu.server.schema.Tables.CASH_ENTRIES;
import static de.lokaltreu.server.schema.Tables.CASH_EXEMPTIONS;
import static de.lokaltreu.server.schema.Tables.CASH_IMPORTS;
import static de.lokaltreu.server.schema.Tables.CASH_PENDING_PAYMENTS;
import static de.lokaltreu.server.schema.Tables.CASH_PLAYERS;

import de.lokaltreu.api.cashbox.CashboxAuditAction;
import de.lokaltreu.api.cashbox.CashboxError;
import de.lokaltreu.api.cashbox.imports.PastImport;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.cashbox.books.Ledger;
import de.lokaltreu.server.areas.cashbox.books.Reversals;
import de.lokaltreu.server.areas.cashbox.teams.CurrentTeam;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.MemberNames;
import de.lokaltreu.server.schema.tables.records.CashEntriesRecord;
import de.lokaltreu.server.schema.tables.records.CashImportsRecord;
import java.util.List;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** The imports that have run, and their reversal. */
public final class PastImports {

    private PastImports() {}

    public static Page<PastImport> all(UnitOfWork work) {
        return Page.whole(describe(work, DSL.noCondition()));
    }

    /** Only the latest, since a later one may have settled its items or counted on its rows. */
    public static PastImport reverse(UnitOfWork work, UUID id) {
        CurrentTeam.edit(work);
        Condition it = CASH_IMPORTS.ID.eq(id);
        if (work.sql()
                        .fetchOptional(CASH_IMPORTS, it)
                        .orElseThrow(Refusal::notFound)
                        .getReversedAt()
                != null) {
            throw Refusal.of(CashboxError.ALREADY_REVERSED);
        }
        if (work.sql().fetchExists(CASH_IMPORTS, CASH_IMPORTS.ID.gt(id), CASH_IMPORTS.REVERSED_AT.isNull())) {
            throw Refusal.of(CashboxError.IMPORT_NOT_LATEST);
        }
        Ledger ledger = Reversals.of(work, CASH_ENTRIES.IMPORT_ID.eq(id), "Import rückgängig gemacht");
        bookReversedItemsAgain(work, id, ledger);
        ledger.write();
        undoAllButEntries(work, id);
        work.audit(CashboxAuditAction.IMPORT_REVERSED, id);
        return describe(work, it).get(0);
    }

    /** Once its entries are reversed: takes away the import's exemptions, dues and players, and marks it as reversed. */
    public static void undoAllButEntries(UnitOfWork work, UUID id) {
        work.sql()
                .deleteFrom(CASH_EXEMPTIONS)
                .where(CASH_EXEMPTIONS.IMPORT_ID.eq(id))
                .execute();
        work.sql()
                .update(CASH_DUES)
                .set(CASH_DUES.ARCHIVED, true)
                .where(CASH_DUES.IMPORT_ID.eq(id))
                .execute();
        Condition brought = CASH_PLAYERS
                .IMPORT_ID
                .eq(id)
                .and(CASH_PLAYERS.MEMBER_ID.isNull())
                .and(CASH_PLAYERS.ID.notIn(
                        DSL.select(CASH_PENDING_PAYMENTS.PLAYER_ID).from(CASH_PENDING_PAYMENTS)));
        work.sql()
                .deleteFrom(CASH_PLAYERS)
                .where(
                        brought,
                        withoutEntries(DSL.noCondition()),
                        DSL.notExists(DSL.selectOne()
                                .from(CASH_PENDING_PAYMENTS)
                                .where(CASH_PENDING_PAYMENTS.TO_PLAYER_ID.eq(CASH_PLAYERS.ID))))
                .execute();
        work.sql()
                .update(CASH_PLAYERS)
                .set(CASH_PLAYERS.ACTIVE, false)
                .where(brought, withoutEntries(Ledger.COUNTS))
                .execute();
        work.sql()
                .update(CASH_IMPORTS)
                .set(CASH_IMPORTS.REVERSED_AT, work.now())
                .where(CASH_IMPORTS.ID.eq(id))
                .execute();
    }

    /** What it has waived or withdrawn, as the earlier import's again, unless the exemption has been lifted by hand since. */
    private static void bookReversedItemsAgain(UnitOfWork work, UUID id, Ledger ledger) {
        var waiver = CASH_ENTRIES.as("waiver");
        work.sql()
                .selectFrom(CASH_ENTRIES)
                .where(
                        CASH_ENTRIES.ID.in(
                                DSL.select(waiver.REVERSES).from(waiver).where(waiver.IMPORT_ID.eq(id))),
                        CASH_ENTRIES.IMPORT_ID.ne(id),
                        DSL.row(CASH_ENTRIES.DUE_ID, CASH_ENTRIES.PLAYER_ID)
                                .in(DSL.select(CASH_EXEMPTIONS.DUE_ID, CASH_EXEMPTIONS.PLAYER_ID)
                                        .from(CASH_EXEMPTIONS)
                                        .where(CASH_EXEMPTIONS.IMPORT_ID.eq(id)))
                                .or(CASH_ENTRIES.ID.in(DSL.select(waiver.REVERSES)
                                        .from(waiver)
                                        .where(waiver.IMPORT_ID.eq(id), waiver.REASON.eq(WithdrawnRows.REASON)))))
                .forEach(share -> {
                    CashEntriesRecord again = ledger.ofPlayer(
                            share.getKind(),
                            Ledger.dayConcerned(share),
                            share.getPlayerId(),
                            share.getBalanceCents(),
                            share.getReason());
                    again.from(
                            share,
                            CASH_ENTRIES.DUE_ID,
                            CASH_ENTRIES.IMPORT_ID,
                            CASH_ENTRIES.SOURCE,
                            CASH_ENTRIES.SOURCE_TEXT);
                });
    }

    private static Condition withoutEntries(Condition which) {
        return DSL.notExists(
                DSL.selectOne().from(CASH_ENTRIES).where(CASH_ENTRIES.PLAYER_ID.eq(CASH_PLAYERS.ID), which));
    }

    private static List<PastImport> describe(UnitOfWork work, Condition wanted) {
        List<CashImportsRecord> rows = work.sql()
                .selectFrom(CASH_IMPORTS)
                .where(wanted)
                .orderBy(CASH_IMPORTS.ID.desc())
                .fetch();
        MemberNames admins = MemberNames.in(work, rows, CASH_IMPORTS.RUN_BY);
        return rows.stream()
                .map(row -> new PastImport(
                        row.getId(),
                        row.getAt(),
                        admins.find(row.getRunBy()),
                        List.of(row.getFiles()),
                        row.getAdded(),
                        row.getSettled(),
                        row.getReversedAt()))
                .toList();
    }
}
