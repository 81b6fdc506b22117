package de.lokaltreu.server.areas.stamps.passes;

import static de.lokaltreu.server.schema.Tables.WALLET_PASSES;

import de.lokaltreu.api.club.chat.Sent;
import de.lokaltreu.api.stamps.wallet.WalletFailure;
import de.lokaltreu.server.areas.stamps.passes.content.PassContent;
import de.lokaltreu.server.areas.stamps.passes.google.GoogleIssuer;
import de.lokaltreu.server.areas.stamps.passes.google.GoogleWalletApi;
import de.lokaltreu.server.areas.stamps.passes.google.LoyaltyResources;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.WalletPassesRecord;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import tools.jackson.databind.node.ObjectNode;

/** Gives Google each changed pass whole, and before that the shop's class if it has changed too. */
record GoogleSender(WalletAccounts accounts, GoogleWalletApi api) implements PassSender {
    @Override
    public Supplier<List<CompletableFuture<Sent>>> prepare(UnitOfWork work, List<WalletPassesRecord> passes) {
        List<GoogleIssuer> issuers = accounts.google(work).toList();
        return () -> {
            Map<ObjectNode, CompletableFuture<Void>> classes = new HashMap<>();
            return passes.stream()
                    .map(pass -> issuers.stream()
                            .filter(issuer -> issuer.id().equals(pass.getIssuer()))
                            .findFirst()
                            .map(issuer -> send(issuer, pass, classes))
                            .orElseGet(() -> CompletableFuture.completedFuture(Sent.failed(WalletFailure.REFUSED))))
                    .toList();
        };
    }

    private CompletableFuture<Sent> send(
            GoogleIssuer issuer, WalletPassesRecord pass, Map<ObjectNode, CompletableFuture<Void>> classes) {
        PassContent content = PassContent.read(pass.getContent());
        ObjectNode loyaltyClass = LoyaltyResources.loyaltyClass(issuer, content.shop());
        String digest = PassContent.digest(loyaltyClass);
        // An ended pass has the shop as it once was, and Google needs none that it never had.
        boolean live = pass.getEndedAt() == null;
        CompletableFuture<Void> classIsThere = live && !digest.equals(pass.getClassDigest())
                ? classes.computeIfAbsent(loyaltyClass, changed -> api.put(issuer, "loyaltyClass", changed, true))
                : CompletableFuture.completedFuture(null);
        return classIsThere
                .thenCompose(done -> api.put(
                        issuer,
                        "loyaltyObject",
                        LoyaltyResources.loyaltyObject(issuer, pass.getSerial(), content),
                        live))
                .handle((done, failure) -> failure == null
                        ? new Sent(
                                null,
                                work -> work.sql()
                                        .update(WALLET_PASSES)
                                        .set(WALLET_PASSES.CLASS_DIGEST, live ? digest : null)
                                        .where(WALLET_PASSES.SERIAL.eq(pass.getSerial()))
                                        .execute())
                        : Sent.failed(
                                failure.getCause() instanceof GoogleWalletApi.Failed answered
                                        ? answered.reason
                                        : WalletFailure.UNREACHABLE));
    }

    /** Google takes 20 requests a second. */
    @Override
    public Duration pace() {
        return Duration.ofSeconds(1);
    }
}
