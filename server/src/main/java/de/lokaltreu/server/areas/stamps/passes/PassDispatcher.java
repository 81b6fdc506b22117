package de.lokaltreu.server.areas.stamps.passes;

import static de.lokaltreu.server.schema.Tables.WALLET_PASSES;

import de.lokaltreu.api.stamps.wallet.WalletFailure;
import de.lokaltreu.api.stamps.wallet.WalletVendor;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.kernel.db.StoredEnums;
import de.lokaltreu.server.kernel.transactions.AfterCommitTask;
import de.lokaltreu.server.kernel.transactions.Transactions;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.WalletPassesRecord;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** Sends the changed passes of one vendor until it has them. It holds no database connection while it waits. */
record PassDispatcher(Transactions transactions, WalletVendor vendor, PassSender sender) {
    private static final int AT_ONCE = 16;
    /** Longer than any try, so that no two servers send one pass at once. */
    private static final Duration LEASE = Duration.ofMinutes(2);

    private static final Duration FIRST_PAUSE = Duration.ofSeconds(5);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);
    private static final Duration PAUSE_IF_REFUSED = Duration.ofMinutes(30);

    private record Batch(List<WalletPassesRecord> passes, Supplier<List<CompletableFuture<PassSender.Sent>>> send) {}

    /** One for each vendor, so that neither holds the other up. */
    static AfterCommitTask task(WalletVendor vendor) {
        return new AfterCommitTask("wallet-" + StoredEnums.text(vendor));
    }

    static void start(UnitOfWork work) {
        work.sql()
                .selectDistinct(WALLET_PASSES.VENDOR)
                .from(WALLET_PASSES)
                .where(isDue(work))
                .forEach(due -> work.afterCommit().start(task(due.value1())));
    }

    static void retryNow(UnitOfWork work, Condition which) {
        work.sql()
                .update(WALLET_PASSES)
                .set(WALLET_PASSES.NEXT_TRY_AT, work.now())
                .set(WALLET_PASSES.FAILURES, 0)
                .where(which, WALLET_PASSES.FAILURES.gt(0))
                .execute();
        start(work);
    }

    /** A try that lies further ahead than any pause was planned before the clock was set back. */
    private static Condition isDue(UnitOfWork work) {
        return WALLET_PASSES.NEXT_TRY_AT.notBetween(
                work.now().plusMillis(1), work.now().plus(PAUSE_IF_REFUSED.multipliedBy(2)));
    }

    /** One batch. The next goes to the end of the queue, so that a large shop holds up no other. */
    void sendDue(UUID tenantId) {
        Batch batch = transactions.fromTenant(tenantId, this::take);
        CompletableFuture<?> paced = new CompletableFuture<>()
                .completeOnTimeout(
                        None.NONE,
                        batch.passes().size() == AT_ONCE ? sender.pace().toMillis() : 0,
                        TimeUnit.MILLISECONDS);
        List<PassSender.Sent> results =
                batch.send().get().stream().map(CompletableFuture::join).toList();
        transactions.inTenant(tenantId, work -> {
            work.locks().named(RefreshPasses.LOCK);
            for (int each = 0; each < results.size(); each++) {
                settle(work, batch.passes().get(each), results.get(each));
            }
            if (!results.isEmpty() && results.stream().noneMatch(sent -> sent.failure() == WalletFailure.UNREACHABLE)) {
                start(work);
            }
        });
        paced.join();
    }

    private Batch take(UnitOfWork work) {
        List<WalletPassesRecord> passes = work.sql()
                .update(WALLET_PASSES)
                .set(WALLET_PASSES.NEXT_TRY_AT, work.now().plus(LEASE))
                .where(WALLET_PASSES.SERIAL.eq(DSL.any(DSL.array(DSL.select(WALLET_PASSES.SERIAL)
                        .from(WALLET_PASSES)
                        .where(WALLET_PASSES.VENDOR.eq(vendor), isDue(work))
                        // A customer who has just tapped the button is waiting.
                        .orderBy(DSL.field(WALLET_PASSES.CLASS_DIGEST.isNotNull()), WALLET_PASSES.NEXT_TRY_AT)
                        .limit(AT_ONCE)
                        .forNoKeyUpdate()
                        .skipLocked()))))
                .returning()
                .fetch();
        return new Batch(passes, sender.prepare(work, passes));
    }

    private static void settle(UnitOfWork work, WalletPassesRecord pass, PassSender.Sent sent) {
        sent.learned().accept(work);
        WalletFailure failure = sent.failure();
        Duration pause = failure == WalletFailure.REFUSED
                ? PAUSE_IF_REFUSED
                : Collections.min(
                        List.of(FIRST_PAUSE.multipliedBy(1L << Math.min(pass.getFailures(), 10)), LONGEST_PAUSE));
        work.sql()
                .update(WALLET_PASSES)
                .set(WALLET_PASSES.FAILURE, failure)
                .set(WALLET_PASSES.FAILURES, failure == null ? 0 : pass.getFailures() + 1)
                .set(
                        WALLET_PASSES.NEXT_TRY_AT,
                        failure == null
                                ? DSL.when(
                                        WALLET_PASSES.CHANGED_AT.ne(pass.getChangedAt()),
                                        DSL.val(work.now(), WALLET_PASSES.NEXT_TRY_AT))
                                : DSL.val(work.now().plus(pause), WALLET_PASSES.NEXT_TRY_AT))
                .where(WALLET_PASSES.SERIAL.eq(pass.getSerial()))
                .execute();
    }
}
