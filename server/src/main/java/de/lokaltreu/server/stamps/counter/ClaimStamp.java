package de.lokaltreu.server.stamps.counter;

import static de.lokaltreu.server.platform.db.Prepared.value;
import static de.lokaltreu.server.schema.Tables.STAMP_CODES;

import de.lokaltreu.api.stamps.CampaignTerms;
import de.lokaltreu.api.stamps.Claim;
import de.lokaltreu.api.stamps.Claimed;
import de.lokaltreu.api.stamps.Offer;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.server.platform.cards.CardCookies;
import de.lokaltreu.server.platform.db.Prepared;
import de.lokaltreu.server.platform.devices.PairedDevices;
import de.lokaltreu.server.platform.plans.PlanCatalog;
import de.lokaltreu.server.platform.plans.TenantPlan;
import de.lokaltreu.server.platform.routing.Begun;
import de.lokaltreu.server.platform.routing.Call;
import de.lokaltreu.server.platform.secrets.TenantCode;
import de.lokaltreu.server.platform.work.Refusal;
import de.lokaltreu.server.platform.work.Work;
import de.lokaltreu.server.schema.tables.records.StampCodesRecord;
import de.lokaltreu.server.stamps.card.Progress;
import de.lokaltreu.server.stamps.card.ShowCard;
import de.lokaltreu.server.stamps.card.StampCard;
import de.lokaltreu.server.stamps.offer.ShopOffer;
import de.lokaltreu.server.stamps.referral.Referral;
import de.lokaltreu.server.stamps.referral.ReferralLinks;
import de.lokaltreu.server.stamps.referral.ReferralProgramme;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** Uses up a stamp code for the browser's card, or for a new one. */
public final class ClaimStamp {
    private static final Condition ISSUER_STILL_TRUSTED = STAMP_CODES
            .DEVICE_ID
            .isNull()
            .or(PairedDevices.untouchedSince(STAMP_CODES.DEVICE_ID, STAMP_CODES.DEVICE_LOCK_COUNT));

    private static final Prepared<StampCodesRecord> USE_UP = Prepared.reading(
            STAMP_CODES,
            DSL.update(STAMP_CODES)
                    .set(STAMP_CODES.USED_AT, value(STAMP_CODES.USED_AT))
                    .where(
                            STAMP_CODES.JTI.eq(value(STAMP_CODES.JTI)),
                            STAMP_CODES.SECRET_HASH.eq(value(STAMP_CODES.SECRET_HASH)),
                            STAMP_CODES.USED_AT.isNull(),
                            STAMP_CODES.EXPIRES_AT.ge(value(STAMP_CODES.EXPIRES_AT)),
                            ISSUER_STILL_TRUSTED)
                    .returning());

    private final ShopTerms shopTerms = new ShopTerms();
    private final PlanCatalog plans;
    private final ReferralProgramme referrals;

    public ClaimStamp(PlanCatalog plans, ReferralProgramme referrals) {
        this.plans = plans;
        this.referrals = referrals;
    }

    /** One round trip asks for all that a regular's claim needs, and the commit takes all that it writes. */
    public Begun<Claimed> ask(Call call, UUID tenantId, Claim claim) {
        Work work = call.work();
        TenantCode given = TenantCode.parse(claim.qrToken()).orElseThrow();
        call.concerns(given.jti());
        BooleanSupplier entered = work.askToEnterSharing(tenantId);
        Supplier<Optional<StampCodesRecord>> usedUp =
                work.askForOne(USE_UP, work.now(), given.jti(), given.hash(), CodeLifetime.oldestAccepted(work));
        Supplier<Optional<StampCard>> held = CardCookies.hashOf(tenantId, call.cookies())
                .map(hash -> StampCard.lockForStamping(work, hash))
                .orElse(Optional::empty);
        return new Begun<>(entered, () -> held.get().map(StampCard::id), () -> {
            StampCodesRecord code = usedUp.get().orElseThrow(() -> Refusal.of(whyNot(work, given)));
            return stamp(call, claim, code, held.get());
        });
    }

    private Claimed stamp(Call call, Claim claim, StampCodesRecord code, Optional<StampCard> held) {
        Work work = call.work();
        call.markProven();
        ShopTerms.Present terms = shopTerms.of(work);
        CampaignTerms campaign = terms.campaign();
        Optional<Offer> offer = ShopOffer.today(work, terms.offer());

        Optional<Referral> referral = Optional.ofNullable(claim.ref())
                .filter(ref -> !ref.isBlank())
                .flatMap(ref -> referrals.accept(work, ref, held));
        StampCard card = held.orElseGet(() -> newCard(call, campaign));
        Progress progress = new Visit(code.getJti(), code.getStamps(), code.getDeviceId()).stamp(work, card, campaign);
        referral.ifPresent(accepted -> accepted.qualify(work, card, code.getJti(), campaign));
        ReferralLinks.forgetCode(call);
        if (plans.of(work).limit() != null) {
            work.wake(TenantPlan.CHECK_USE);
        }
        return new Claimed(
                card.state(),
                offer.orElse(null),
                call.ifExpanded(() -> ShowCard.describe(work, card, () -> offer)),
                call.ifExpanded(code::getStamps),
                call.ifExpanded(() -> progress.earned().size()));
    }

    private static StampCard newCard(Call call, CampaignTerms campaign) {
        StampCard card = StampCard.start(call.work(), campaign);
        CardCookies.handOut(call, card.id());
        return card;
    }

    private static ErrorCode whyNot(Work work, TenantCode given) {
        return work.sql()
                .select(STAMP_CODES.USED_AT)
                .from(STAMP_CODES)
                .where(
                        STAMP_CODES.JTI.eq(given.jti()),
                        STAMP_CODES.SECRET_HASH.eq(given.hash()),
                        STAMP_CODES.USED_AT.isNotNull().or(ISSUER_STILL_TRUSTED))
                .fetchOptional(code -> code.value1() == null ? ErrorCode.TOKEN_EXPIRED : ErrorCode.TOKEN_REUSE)
                .orElse(ErrorCode.TOKEN_INVALID);
    }
}
