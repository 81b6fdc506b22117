package de.lokaltreu.server.areas.cashbox.restore;

import static de.lokaltreu.server.platform.restore.ReplacedData.isRestored;
import static de.lokaltreu.server.platform.restore.ReplacedData.was;
import static de.lokaltreu.server.schema.Tables.CASH_BANK_ROWS;
import static de.lokaltreu.server.schema.Tables.CASH_DUES;
import static de.lokaltreu.server.schema.Tables.CASH_ENTRIES;
import static de.lokaltreu.server.schema.Tables.CASH_EXEMPTIONS;
import static de.lokaltreu.server.schema.Tables.CASH_IMPORTS;
import static de.lokaltreu.server.schema.Tables.CASH_PAST_PRICES;
import static de.lokaltreu.server.schema.Tables.CASH_PENDING_PAYMENTS;
import static de.lokaltreu.server.schema.Tables.CASH_PHOTOS;
import static de.lokaltreu.server.schema.Tables.CASH_PLAYERS;
import static de.lokaltreu.server.schema.Tables.CASH_PRICES;
import static de.lokaltreu.server.schema.Tables.CASH_REMINDERS;
import static de.lokaltreu.server.schema.Tables.CASH_SEASONS;
import static de.lokaltreu.server.schema.Tables.CASH_TEAMS;

import de.lokaltreu.api.cashbox.CashboxAuditAction;
import de.lokaltreu.server.areas.cashbox.imports.PastImports;
import de.lokaltreu.server.areas.cashbox.roster.PlayerPrivacy;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.restore.ReplacedData;
import de.lokaltreu.server.platform.restore.RestoreRules;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** A restore brings back no old code or bank account, no entry that was reversed, and no player who was erased. */
public final class CashboxRestoreRules implements RestoreRules {

    @Override
    public Set<Table<?>> carriedOver() {
        return Set.of(
                CASH_TEAMS,
                CASH_ENTRIES,
                CASH_BANK_ROWS,
                CASH_IMPORTS,
                CASH_DUES,
                CASH_EXEMPTIONS,
                CASH_PENDING_PAYMENTS,
                CASH_PLAYERS,
                CASH_PHOTOS,
                CASH_REMINDERS);
    }

    @Override
    public Set<Table<?>> asInBackup() {
        // A season that was closed since must take the entries again that the backup lacks.
        return Set.of(CASH_PRICES, CASH_PAST_PRICES, CASH_SEASONS);
    }

    @Override
    public void carryOver(UnitOfWork work, ReplacedData replaced) {
        if (!work.sql().fetchExists(CASH_TEAMS)) {
            return;
        }
        keepTeam(replaced);
        work.sql()
                .deleteFrom(CASH_PENDING_PAYMENTS)
                .where(CASH_PENDING_PAYMENTS.ID.in(replaced.targetsOf(CashboxAuditAction.PAYMENT_DISMISSED)))
                .execute();
        keepReversals(work, replaced);
        replaced.addRows(
                CASH_EXEMPTIONS,
                replaced.knowsBetter(CASH_EXEMPTIONS.DUE_ID, CashboxAuditAction.DUE_CHANGED),
                isRestored(CASH_EXEMPTIONS.DUE_ID, CASH_DUES.ID),
                isRestored(CASH_EXEMPTIONS.PLAYER_ID, CASH_PLAYERS.ID),
                isOfNoLostImport(CASH_EXEMPTIONS.IMPORT_ID));
        work.sql()
                .fetch(
                        CASH_IMPORTS,
                        CASH_IMPORTS.REVERSED_AT.isNull(),
                        replaced.hasRow(
                                CASH_IMPORTS, was(CASH_IMPORTS.REVERSED_AT).isNotNull()))
                .forEach(reversed -> PastImports.undoAllButEntries(work, reversed.getId()));
        keepPlayers(work, replaced);
        replaced.copyRows(CASH_REMINDERS, isRestored(CASH_REMINDERS.PLAYER_ID, CASH_PLAYERS.ID));
    }

    private static void keepTeam(ReplacedData replaced) {
        replaced.copyColumns(replaced.knowsBetter(CashboxAuditAction.TEAM_CODE_CHANGED), CASH_TEAMS.INVITE_CODE);
        Condition settings = replaced.knowsBetter(CashboxAuditAction.TEAM_CHANGED);
        replaced.copyColumns(settings, CASH_TEAMS.IBAN, CASH_TEAMS.HOLDER);
        replaced.keepLower(settings, CASH_TEAMS.MEMBERS_BOOK);
        replaced.keepHigher(settings, CASH_TEAMS.CONFIRMS_PAYMENTS);
        replaced.keepHigher(
                replaced.knowsBetter(CashboxAuditAction.TEAM_ARCHIVED, CashboxAuditAction.TEAM_REOPENED),
                CASH_TEAMS.ARCHIVED);
    }

    private static void keepReversals(UnitOfWork work, ReplacedData replaced) {
        Condition reversesRestoredEntry = isRestored(CASH_ENTRIES.REVERSES, CASH_ENTRIES.ID)
                .andNot(isRestored(CASH_ENTRIES.REVERSES, CASH_ENTRIES.REVERSES))
                .and(isOfNoLostImport(CASH_ENTRIES.IMPORT_ID));
        // Reversing an import also books the shares again that the import had waived.
        Condition bookedWithThem = CASH_ENTRIES
                .REVERSES
                .isNull()
                .and(CASH_ENTRIES.POSTING_ID.in(replaced.select(CASH_ENTRIES.POSTING_ID, reversesRestoredEntry)))
                .and(isRestored(CASH_ENTRIES.PLAYER_ID, CASH_PLAYERS.ID));
        replaced.addRows(CASH_ENTRIES, reversesRestoredEntry.or(bookedWithThem));
        // A bank row that stood for such an entry waits again.
        work.sql()
                .update(CASH_BANK_ROWS)
                .setNull(CASH_BANK_ROWS.ENTRY_ID)
                .setNull(CASH_BANK_ROWS.DECIDED_AT)
                .where(isRestored(CASH_BANK_ROWS.ENTRY_ID, CASH_ENTRIES.REVERSES))
                .execute();
    }

    /** An import that ran after the backup is lost, and with it what it has waived. */
    private static Condition isOfNoLostImport(Field<UUID> importId) {
        return importId.isNull().or(isRestored(importId, CASH_IMPORTS.ID));
    }

    private static void keepPlayers(UnitOfWork work, ReplacedData replaced) {
        Condition changed = replaced.knowsBetter(CASH_PLAYERS.ID, CashboxAuditAction.PLAYER_CHANGED);
        work.sql()
                .update(CASH_PLAYERS)
                .setNull(CASH_PLAYERS.MEMBER_ID)
                .where(changed, CASH_PLAYERS.MEMBER_ID.isNotNull(), differsIn(replaced, CASH_PLAYERS.MEMBER_ID))
                .execute();
        Select<Record1<UUID>> withOtherPhoto = DSL.select(CASH_PLAYERS.ID)
                .from(CASH_PLAYERS)
                .where(changed, differsIn(replaced, CASH_PLAYERS.PHOTO_VERSION));
        work.sql()
                .deleteFrom(CASH_PHOTOS)
                .where(CASH_PHOTOS.PLAYER_ID.in(withOtherPhoto))
                .execute();
        replaced.addRows(CASH_PHOTOS, CASH_PHOTOS.PLAYER_ID.in(withOtherPhoto));
        replaced.copyColumns(changed, CASH_PLAYERS.PHOTO_VERSION);

        Set<UUID> anonymous = new HashSet<>(replaced.targetsOf(CashboxAuditAction.PLAYER_ANONYMISED));
        anonymous.addAll(
                replaced.rows(CASH_PLAYERS, CASH_PLAYERS.ANONYMOUS.isTrue()).getValues(CASH_PLAYERS.ID));
        anonymous.stream().sorted().forEach(id -> PlayerPrivacy.forget(work, id));
        work.sql()
                .deleteFrom(CASH_PLAYERS)
                .where(CASH_PLAYERS.ID.in(replaced.targetsOf(CashboxAuditAction.PLAYER_DELETED)))
                .andNot(isRestored(CASH_PLAYERS.ID, CASH_ENTRIES.PLAYER_ID))
                .execute();
    }

    private static Condition differsIn(ReplacedData replaced, Field<UUID> column) {
        return replaced.hasRow(CASH_PLAYERS, was(column).isDistinctFrom(column));
    }
}
