package de.lokaltreu.server.areas.stamps.passes;

import static de.lokaltreu.server.schema.Tables.CARDS;
import static de.lokaltreu.server.schema.Tables.CARD_CODES;
import static de.lokaltreu.server.schema.Tables.WALLET_ACCOUNTS;
import static de.lokaltreu.server.schema.Tables.WALLET_DEVICES;
import static de.lokaltreu.server.schema.Tables.WALLET_PASSES;

import de.lokaltreu.api.stamps.StampAuditAction;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.restore.ReplacedData;
import de.lokaltreu.server.platform.restore.RestoreRules;
import java.util.Set;
import org.jooq.Condition;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** The phones keep their passes through a restore, so those go on, and show the restored cards. */
final class PassRestoreRules implements RestoreRules {
    @Override
    public Set<Table<?>> carriedOver() {
        return Set.of(WALLET_ACCOUNTS, WALLET_PASSES, WALLET_DEVICES);
    }

    @Override
    public Set<Table<?>> asInBackup() {
        return Set.of();
    }

    @Override
    public void carryOver(UnitOfWork work, ReplacedData replaced) {
        Condition knowsBetter = replaced.knowsBetter(StampAuditAction.WALLET_ACCOUNT_CHANGED);
        work.sql().deleteFrom(WALLET_ACCOUNTS).where(knowsBetter).execute();
        replaced.addRows(WALLET_ACCOUNTS, knowsBetter);
        replaced.copyRows(WALLET_PASSES);
        work.sql()
                .deleteFrom(WALLET_DEVICES)
                .where(DSL.condition(replaced.continuesBackup()))
                .execute();
        replaced.copyRows(WALLET_DEVICES);
        var held = DSL.select(CARD_CODES.CARD_ID)
                .from(CARD_CODES)
                .join(WALLET_PASSES)
                .on(WALLET_PASSES.CARD_CODE.eq(CARD_CODES.CODE));
        work.sql()
                .update(CARD_CODES)
                .set(CARD_CODES.REDEEMS, true)
                .where(CARD_CODES.CARD_ID.in(held))
                .execute();
        work.sql()
                .update(CARDS)
                .set(CARDS.IN_WALLET, true)
                .where(CARDS.ID
                        .in(held)
                        .or(CARDS.ID.in(
                                DSL.select(CARDS.MERGED_INTO).from(CARDS).where(CARDS.ID.in(held)))))
                .execute();
        work.sql()
                .update(WALLET_PASSES)
                .set(WALLET_PASSES.STALE, true)
                .where(WALLET_PASSES.CARD_CODE.isNotNull())
                .execute();
    }
}
