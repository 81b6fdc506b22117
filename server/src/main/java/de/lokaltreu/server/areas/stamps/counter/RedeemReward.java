package de.lokaltreu.server.areas.stamps.counter;

import static de.lokaltreu.server.schema.Tables.REWARDS;
import static de.lokaltreu.server.schema.Tables.REWARD_CODES;

import de.lokaltreu.api.audit.ActorType;
import de.lokaltreu.api.stamps.ActivityKind;
import de.lokaltreu.api.stamps.CardReference;
import de.lokaltreu.api.stamps.Redeemed;
import de.lokaltreu.api.stamps.Redemption;
import de.lokaltreu.api.stamps.Reward;
import de.lokaltreu.api.stamps.RewardCode;
import de.lokaltreu.api.stamps.StampAuditAction;
import de.lokaltreu.api.stamps.StampError;
import de.lokaltreu.api.stamps.StampLiveEvent;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.TypedCodes;
import de.lokaltreu.server.areas.stamps.card.ActiveCampaign;
import de.lokaltreu.server.areas.stamps.card.CardCodes;
import de.lokaltreu.server.areas.stamps.card.CardEntries;
import de.lokaltreu.server.areas.stamps.card.CardRewards;
import de.lokaltreu.server.areas.stamps.card.CodeLifetime;
import de.lokaltreu.server.areas.stamps.card.StampCard;
import de.lokaltreu.server.areas.stamps.card.StampRules;
import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.routing.RequestContext;
import de.lokaltreu.server.kernel.transactions.AuditDetails;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.CardCodesRecord;
import de.lokaltreu.server.schema.tables.records.CardEntriesRecord;
import de.lokaltreu.server.schema.tables.records.RewardCodesRecord;
import de.lokaltreu.server.schema.tables.records.RewardsRecord;
import java.util.UUID;
import org.jooq.Condition;

/** Spends the reward that a one-time code names, or one of a card that is shown. */
public final class RedeemReward {
    private RedeemReward() {}

    public static Redeemed run(RequestContext request, Redemption given) {
        UnitOfWork work = request.work();
        work.locks().tenantShared();
        boolean byCard = given.cardCode() != null || given.cardNumber() != null;
        if (byCard == (given.redeemToken() != null)) {
            throw Refusal.invalid("redeemToken", "or else cardCode or cardNumber must be given");
        }
        RewardsRecord reward =
                given.redeemToken() == null ? byCard(work, given) : byOneTimeCode(request, given.redeemToken());
        StampCard card = StampCard.lock(work, reward.getCardId());
        card.updatePasses();
        StampRules rules = ActiveCampaign.rules(work);
        if (rules.cardsLapse()) {
            card.keepAliveFrom(work.today(), rules);
            card.advanceTo(card.progress());
        }
        return new Redeemed(card.state(), request.ifExpanded(reward::getLabel));
    }

    private static RewardsRecord byOneTimeCode(RequestContext request, String token) {
        UnitOfWork work = request.work();
        RewardCodesRecord code = find(work, TypedCodes.normalise(token));
        request.concerns(code.getJti());
        if (code.getUsedAt() != null) {
            throw Refusal.of(CoreError.TOKEN_REUSE);
        }
        if (code.getExpiresAt().isBefore(CodeLifetime.oldestAccepted(work))) {
            throw Refusal.of(CoreError.TOKEN_EXPIRED);
        }
        // Before the reward, which is the order in which every other change locks the two.
        StampCard.lock(
                work,
                work.sql()
                        .fetchOptional(REWARDS, REWARDS.ID.eq(code.getRewardId()))
                        .orElseThrow(() -> Refusal.of(CoreError.TOKEN_INVALID))
                        .getCardId());
        return handOut(work, code.getRewardId(), code.getJti());
    }

    private static RewardsRecord byCard(UnitOfWork work, Redemption given) {
        CardCodesRecord shown = CardCodes.requireProven(work, new CardReference(given.cardCode(), given.cardNumber()));
        if (shown.getCardId() == null) {
            throw Refusal.of(StampError.NO_REWARD_AVAILABLE);
        }
        StampCard card = StampCard.lock(work, shown.getCardId());
        Reward reward = card.rewards().choose(given.rewardId());
        // Anybody in the queue can photograph a phone's screen.
        if (given.cardCode() != null && !shown.getRedeems()) {
            throw Refusal.of(StampError.ONE_TIME_CODE_REQUIRED);
        }
        if (!Boolean.TRUE.equals(given.again())
                && CardEntries.hasJustHad(work, card.id(), ActivityKind.REDEMPTION, work.now())) {
            throw Refusal.of(StampError.JUST_REDEEMED);
        }
        return handOut(work, reward.id(), Ids.next());
    }

    private static RewardCodesRecord find(UnitOfWork work, String typed) {
        Condition matches = TypedCodes.isCode(typed, RewardCode.SHORT_CODE_LENGTH)
                ? REWARD_CODES.SHORT_CODE.eq(typed)
                : REWARD_CODES.TOKEN_HASH.eq(Secrets.hash(typed));
        return work.sql().fetchOptional(REWARD_CODES, matches).orElseThrow(() -> Refusal.of(CoreError.TOKEN_INVALID));
    }

    /** However many codes name a reward and however they race, one of them spends it, and that spends them all. */
    public static RewardsRecord handOut(UnitOfWork work, UUID rewardId, UUID jti) {
        RewardsRecord reward = work.sql()
                .update(REWARDS)
                .set(REWARDS.REDEEMED_AT, work.now())
                .where(REWARDS.ID.eq(rewardId), CardRewards.OPEN)
                .returning()
                .fetchOptional()
                .orElseThrow(() -> Refusal.of(CoreError.TOKEN_REUSE));
        work.sql()
                .update(REWARD_CODES)
                .set(REWARD_CODES.USED_AT, work.now())
                .where(REWARD_CODES.REWARD_ID.eq(rewardId))
                .execute();
        CardEntriesRecord entry = CardEntries.draft(work, jti, ActivityKind.REDEMPTION, reward.getCardId());
        entry.setRewards(1);
        entry.setRewardId(rewardId);
        entry.setDeviceId(work.actor().as(ActorType.DEVICE).orElse(null));
        CardEntries.book(work, entry);
        new AuditDetails()
                .with("reward", reward.getLabel())
                .addTo(work.audit(StampAuditAction.REWARD_REDEEMED, rewardId))
                .setJti(jti);
        work.afterCommit().announce(Topic.ownerOf(work.tenantId()), StampLiveEvent.REWARD_REDEEMED, rewardId);
        work.afterCommit().announce(Topic.card(reward.getCardId()), StampLiveEvent.REWARD_REDEEMED, rewardId);
        return reward;
    }
}
