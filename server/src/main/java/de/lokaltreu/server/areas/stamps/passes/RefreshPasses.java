package de.lokaltreu.server.areas.stamps.passes;

import static de.lokaltreu.server.schema.Tables.CARD_CODES;
import static de.lokaltreu.server.schema.Tables.TENANTS;
import static de.lokaltreu.server.schema.Tables.WALLET_CHANGES;
import static de.lokaltreu.server.schema.Tables.WALLET_PASSES;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.wire.Links;
import de.lokaltreu.server.areas.stamps.card.PassOutbox;
import de.lokaltreu.server.areas.stamps.card.StampCard;
import de.lokaltreu.server.areas.stamps.passes.content.PassComposer;
import de.lokaltreu.server.areas.stamps.passes.content.PassContent;
import de.lokaltreu.server.kernel.network.PublicAddress;
import de.lokaltreu.server.kernel.transactions.Presence;
import de.lokaltreu.server.kernel.transactions.Transactions;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.tenants.TenantLocation;
import de.lokaltreu.server.schema.tables.records.WalletPassesRecord;
import java.net.URI;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** Empties the outbox: words the passes of changed cards anew, and marks those that differ for their vendor. */
final class RefreshPasses {
    /** Held by whatever changes several passes, so that no two such transactions deadlock. */
    static final String LOCK = "wallet";

    private static final int AT_ONCE = 100;
    /** A phone that is off for longer keeps a void pass as it last saw it. Its code is dead all the same. */
    private static final Duration ENDED_KEPT = Duration.ofDays(30);

    private final Transactions transactions;
    private final PublicAddress address;

    RefreshPasses(Transactions transactions, PublicAddress address) {
        this.transactions = transactions;
        this.address = address;
    }

    void run(UUID tenantId) {
        int refreshed;
        do {
            refreshed = transactions.fromTenant(tenantId, this::refreshSome);
        } while (refreshed == AT_ONCE);
    }

    /** For what changes with the date, such as an offer. */
    static void review(UnitOfWork work) {
        work.locks().named(LOCK);
        work.sql()
                .deleteFrom(WALLET_PASSES)
                .where(WALLET_PASSES.ENDED_AT.lt(work.now().minus(ENDED_KEPT)))
                .execute();
        PassOutbox.shopChanged(work);
    }

    private int refreshSome(UnitOfWork work) {
        if (work.presence() != Presence.HERE && work.presence() != Presence.MOVED_AWAY) {
            return 0;
        }
        work.locks().named(LOCK);
        List<UUID> changed = work.sql().deleteFrom(WALLET_CHANGES).returning().fetch(WALLET_CHANGES.CARD_ID);
        // Read after the outbox, so that it is no older than any change that was taken from there.
        work.tenant().from(work.sql().fetchSingle(TENANTS));
        Optional<PassComposer> composer =
                work.presence() == Presence.HERE && work.tenant().getErasedAt() == null
                        ? Optional.of(PassComposer.of(work, address.url()))
                        : Optional.empty();
        String digest = composer.map(PassContent::digest)
                .orElseGet(() -> work.tenant().getErasedAt() == null ? "moved" : "erased");
        markStale(
                work,
                WALLET_PASSES.CARD_ID.eq(DSL.any(
                        changed.stream().filter(Objects::nonNull).distinct().toArray(UUID[]::new))));
        if (changed.contains(null)) {
            markStale(work, WALLET_PASSES.CARD_CODE.isNotNull().and(WALLET_PASSES.SHOP_DIGEST.ne(digest)));
        }
        List<WalletPassesRecord> stale = work.sql()
                .selectFrom(WALLET_PASSES)
                .where(WALLET_PASSES.STALE)
                .limit(AT_ONCE)
                .forNoKeyUpdate()
                .fetch();
        for (WalletPassesRecord pass : stale) {
            PassContent before = PassContent.read(pass.getContent());
            store(
                    work,
                    pass,
                    composer.map(present -> follow(work, pass, before, present))
                            .orElseGet(() -> withoutShop(work, before)),
                    digest);
        }
        PassDispatcher.start(work);
        return stale.size();
    }

    private static void markStale(UnitOfWork work, Condition which) {
        work.sql()
                .update(WALLET_PASSES)
                .set(WALLET_PASSES.STALE, true)
                .where(which)
                .execute();
    }

    /** A pass belongs to its code, which erasing and renewing both end, and which a merge leads on. */
    private static PassContent follow(
            UnitOfWork work, WalletPassesRecord pass, PassContent before, PassComposer composer) {
        return work.sql()
                .fetchOptional(CARD_CODES, CARD_CODES.CODE.eq(pass.getCardCode()), CARD_CODES.CARD_ID.isNotNull())
                .map(code -> {
                    StampCard card = StampCard.read(work, code.getCardId());
                    pass.setCardId(card.id());
                    return composer.compose(card, code, before.language());
                })
                .orElseGet(before::voided);
    }

    private static PassContent withoutShop(UnitOfWork work, PassContent before) {
        return work.tenant().getErasedAt() != null
                ? before.voided()
                : before.movedTo(
                        Links.card(URI.create(TenantLocation.destination(work).url()), work.tenantId()));
    }

    private static void store(UnitOfWork work, WalletPassesRecord pass, PassContent content, String shopDigest) {
        if (!content.json().equals(pass.getContent())) {
            pass.setContent(content.json());
            pass.setChangedAt(Collections.max(List.of(
                    work.now().truncatedTo(ChronoUnit.SECONDS),
                    pass.getChangedAt().plusSeconds(1))));
            // A try that is under way finds the change when it ends.
            pass.setNextTryAt(requireNonNullElse(pass.getNextTryAt(), work.now()));
            pass.setEndedAt(content.standing() == null ? work.now() : null);
        }
        if (content.code() == null) {
            pass.setCardId(null);
            pass.setCardCode(null);
        }
        pass.setShopDigest(shopDigest);
        pass.setStale(false);
        work.sql().executeUpdate(pass);
    }
}
