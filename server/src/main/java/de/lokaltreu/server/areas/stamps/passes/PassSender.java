package de.lokaltreu.server.areas.stamps.passes;

import de.lokaltreu.api.stamps.wallet.WalletFailure;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.WalletPassesRecord;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells one vendor of changed passes. */
interface PassSender {
    /**
     * How it went for one pass.
     *
     * @param failure null if the vendor has the change
     * @param learned stores what the answer has told
     */
    record Sent(@Nullable WalletFailure failure, Consumer<UnitOfWork> learned) {
        static Sent failed(WalletFailure failure) {
            return new Sent(failure, work -> {});
        }
    }

    /** Reads all that it needs, and returns the step that sends, with a result for each pass in turn. That runs outside any transaction. */
    Supplier<List<CompletableFuture<Sent>>> prepare(UnitOfWork work, List<WalletPassesRecord> passes);

    /** The least time that a full batch may take, where the vendor limits the rate. */
    Duration pace();
}
