package de.lokaltreu.server.areas.stamps.passes;

import static de.lokaltreu.server.schema.Tables.WALLET_DEVICES;

import de.lokaltreu.api.club.chat.Sent;
import de.lokaltreu.api.stamps.wallet.WalletFailure;
import de.lokaltreu.server.areas.stamps.passes.apple.ApplePush;
import de.lokaltreu.server.areas.stamps.passes.apple.PassCertificate;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.WalletPassesRecord;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Wakes each device that holds a changed pass. */
record AppleSender(WalletAccounts accounts, ApplePush push) implements PassSender {
    @Override
    public Supplier<List<CompletableFuture<Sent>>> prepare(UnitOfWork work, List<WalletPassesRecord> passes) {
        List<Supplier<CompletableFuture<Sent>>> steps =
                passes.stream().map(pass -> prepare(work, pass)).toList();
        return () -> steps.stream().map(Supplier::get).toList();
    }

    private Supplier<CompletableFuture<Sent>> prepare(UnitOfWork work, WalletPassesRecord pass) {
        Set<String> tokens = work.sql()
                .selectFrom(WALLET_DEVICES)
                .where(WALLET_DEVICES.SERIAL.eq(pass.getSerial()))
                .fetchSet(WALLET_DEVICES.PUSH_TOKEN);
        Optional<PassCertificate> certificate = accounts.apple(work, pass.getIssuer());
        return () -> certificate
                .map(sender -> send(sender, pass.getSerial(), tokens))
                .orElseGet(() -> CompletableFuture.completedFuture(Sent.failed(WalletFailure.REFUSED)));
    }

    private CompletableFuture<Sent> send(PassCertificate sender, String serial, Set<String> tokens) {
        Map<String, ApplePush.Outcome> outcomes = new ConcurrentHashMap<>();
        return CompletableFuture.allOf(tokens.stream()
                        .map(token -> push.send(sender, token).thenAccept(outcome -> outcomes.put(token, outcome)))
                        .toArray(CompletableFuture<?>[]::new))
                .thenApply(all -> {
                    List<String> gone = tokens.stream()
                            .filter(token -> outcomes.get(token) == ApplePush.Outcome.DEVICE_GONE)
                            .toList();
                    return new Sent(
                            outcomes.containsValue(ApplePush.Outcome.UNREACHABLE)
                                    ? WalletFailure.UNREACHABLE
                                    : outcomes.containsValue(ApplePush.Outcome.REFUSED) ? WalletFailure.REFUSED : null,
                            work -> work.sql()
                                    .deleteFrom(WALLET_DEVICES)
                                    .where(WALLET_DEVICES.SERIAL.eq(serial), WALLET_DEVICES.PUSH_TOKEN.in(gone))
                                    .execute());
                });
    }

    @Override
    public Duration pace() {
        return Duration.ZERO;
    }
}
