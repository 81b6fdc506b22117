package de.lokaltreu.server.areas.stamps.card;

import static de.lokaltreu.server.kernel.db.batch.BatchedStatement.param;
import static de.lokaltreu.server.schema.Tables.WALLET_CHANGES;
import static de.lokaltreu.server.schema.Tables.WALLET_PASSES;

import de.lokaltreu.server.kernel.db.batch.BatchedStatement;
import de.lokaltreu.server.kernel.transactions.AfterCommitTask;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import java.util.UUID;
import org.jooq.Record;
import org.jooq.impl.DSL;

/** Notes, with the change itself, that Wallet passes have to follow it. */
public final class PassOutbox {
    public static final AfterCommitTask REFRESH = new AfterCommitTask("wallet");

    private static final BatchedStatement<Record> ADD = BatchedStatement.command(
            DSL.insertInto(WALLET_CHANGES).set(WALLET_CHANGES.CARD_ID, param(WALLET_CHANGES.CARD_ID)));

    private PassOutbox() {}

    static void cardChanged(UnitOfWork work, UUID cardId) {
        work.queue(ADD).bind(WALLET_CHANGES.CARD_ID, cardId).execute();
        work.afterCommit().start(REFRESH);
    }

    /** Costs little where nothing that passes show has changed. */
    public static void shopChanged(UnitOfWork work) {
        if (work.sql().fetchExists(WALLET_PASSES)) {
            work.sql()
                    .insertInto(WALLET_CHANGES)
                    .setNull(WALLET_CHANGES.CARD_ID)
                    .execute();
            work.afterCommit().start(REFRESH);
        }
    }
}
