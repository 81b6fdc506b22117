package de.lokaltreu.server.areas.stamps.passes;

import static de.lokaltreu.server.schema.Tables.CARDS;
import static de.lokaltreu.server.schema.Tables.CARD_CODES;
import static de.lokaltreu.server.schema.Tables.WALLET_PASSES;
import static java.nio.charset.StandardCharsets.UTF_8;

import de.lokaltreu.api.stamps.StampAuditAction;
import de.lokaltreu.api.stamps.StampError;
import de.lokaltreu.api.stamps.StampLiveEvent;
import de.lokaltreu.api.stamps.wallet.NewPass;
import de.lokaltreu.api.stamps.wallet.PassLink;
import de.lokaltreu.api.stamps.wallet.WalletPass;
import de.lokaltreu.api.stamps.wallet.WalletRoutes;
import de.lokaltreu.api.stamps.wallet.WalletVendor;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.stamps.card.CardCodes;
import de.lokaltreu.server.areas.stamps.card.StampCard;
import de.lokaltreu.server.areas.stamps.passes.content.PassComposer;
import de.lokaltreu.server.areas.stamps.passes.content.PassContent;
import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.network.PublicAddress;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.CardCodesRecord;
import de.lokaltreu.server.schema.tables.records.WalletPassesRecord;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.stream.Stream;

/** A customer's tap on a Wallet button. Before it, no vendor learns of her card. */
final class AddPass {
    private static final Duration LINK_LIFETIME = Duration.ofMinutes(10);

    private final WalletAccounts accounts;
    private final PublicAddress address;

    AddPass(WalletAccounts accounts, PublicAddress address) {
        this.accounts = accounts;
        this.address = address;
    }

    Page<WalletPass> offered(UnitOfWork work) {
        return Page.whole(Stream.of(WalletVendor.values())
                .flatMap(vendor -> accounts
                        .offeredIssuer(work, vendor)
                        .map(issuer -> new WalletPass(
                                vendor,
                                find(work, codeOf(work, StampCard.read(work, work.actorId())), vendor, issuer)
                                        .flatMap(pass -> link(work, pass))
                                        .orElse(null)))
                        .stream())
                .toList());
    }

    WalletPass run(UnitOfWork work, NewPass wanted) {
        WalletVendor vendor = wanted.vendor();
        String issuer =
                accounts.offeredIssuer(work, vendor).orElseThrow(() -> Refusal.of(StampError.WALLET_NOT_OFFERED));
        work.locks().tenantShared();
        StampCard card = StampCard.lock(work, work.actorId());
        CardCodesRecord code = codeOf(work, card);
        WalletPassesRecord pass =
                find(work, code, vendor, issuer).orElseGet(() -> create(work, card, code, wanted, issuer));
        PassDispatcher.retryNow(work, WALLET_PASSES.SERIAL.eq(pass.getSerial()));
        return new WalletPass(vendor, link(work, pass).orElse(null));
    }

    private WalletPassesRecord create(
            UnitOfWork work, StampCard card, CardCodesRecord code, NewPass wanted, String issuer) {
        PassComposer composer = PassComposer.of(work, address.url());
        work.sql()
                .update(CARDS)
                .set(CARDS.IN_WALLET, true)
                .where(CARDS.ID.eq(card.id()))
                .execute();
        work.sql()
                .update(CARD_CODES)
                .set(CARD_CODES.REDEEMS, true)
                .where(CARD_CODES.CARD_ID.eq(card.id()))
                .execute();
        work.audit(StampAuditAction.PASS_ADDED, card.id());
        work.afterCommit().announce(Topic.card(card.id()), StampLiveEvent.CARD_CHANGED, null);
        return work.sql()
                .insertInto(WALLET_PASSES)
                .set(WALLET_PASSES.SERIAL, PassSerials.next(work.tenantId()))
                .set(WALLET_PASSES.VENDOR, wanted.vendor())
                .set(WALLET_PASSES.ISSUER, issuer)
                .set(WALLET_PASSES.TOKEN, Secrets.randomToken())
                .set(WALLET_PASSES.CARD_ID, card.id())
                .set(WALLET_PASSES.CARD_CODE, code.getCode())
                .set(
                        WALLET_PASSES.CONTENT,
                        composer.compose(card, code, wanted.language()).json())
                .set(WALLET_PASSES.SHOP_DIGEST, PassContent.digest(composer))
                .set(WALLET_PASSES.CHANGED_AT, work.now().truncatedTo(ChronoUnit.SECONDS))
                .set(WALLET_PASSES.NEXT_TRY_AT, wanted.vendor() == WalletVendor.GOOGLE ? work.now() : null)
                .returning()
                .fetchSingle();
    }

    private static CardCodesRecord codeOf(UnitOfWork work, StampCard card) {
        return CardCodes.of(work, card.id()).get();
    }

    private static Optional<WalletPassesRecord> find(
            UnitOfWork work, CardCodesRecord code, WalletVendor vendor, String issuer) {
        return work.sql()
                .selectFrom(WALLET_PASSES)
                .where(
                        WALLET_PASSES.CARD_ID.eq(code.getCardId()),
                        WALLET_PASSES.CARD_CODE.eq(code.getCode()),
                        WALLET_PASSES.VENDOR.eq(vendor),
                        WALLET_PASSES.ISSUER.eq(issuer))
                .limit(1)
                .fetchOptional();
    }

    private Optional<String> link(UnitOfWork work, WalletPassesRecord pass) {
        if (pass.getVendor() == WalletVendor.APPLE) {
            Instant until = work.now().plus(LINK_LIFETIME);
            return Optional.of(WalletRoutes.FILE.path() + "?serial=" + pass.getSerial() + "&until=" + until + "&key="
                    + linkKey(pass, until));
        }
        return accounts.google(work, pass.getIssuer())
                .filter(issuer -> pass.getClassDigest() != null)
                .map(issuer -> issuer.saveLink(pass.getSerial(), address.url().toString(), work.now()));
    }

    static WalletPassesRecord behind(UnitOfWork work, PassLink link) {
        WalletPassesRecord pass = PassSerials.findApples(work, link.serial())
                .filter(found -> MessageDigest.isEqual(
                        linkKey(found, link.until()).getBytes(UTF_8), link.key().getBytes(UTF_8)))
                .orElseThrow(Refusal::notFound);
        if (link.until().isBefore(work.now())) {
            throw Refusal.of(CoreError.TOKEN_EXPIRED);
        }
        return pass;
    }

    private static String linkKey(WalletPassesRecord pass, Instant until) {
        return Secrets.base64url(
                Secrets.derive(pass.getToken(), "pass link", until.toString().getBytes(UTF_8)));
    }
}
