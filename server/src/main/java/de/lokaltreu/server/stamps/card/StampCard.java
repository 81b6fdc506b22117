package de.lokaltreu.server.stamps.card;

import static de.lokaltreu.server.schema.Tables.CARDS;
import static de.lokaltreu.server.schema.Tables.REWARDS;

import de.lokaltreu.api.live.LiveEvent;
import de.lokaltreu.api.stamps.CampaignTerms;
import de.lokaltreu.api.stamps.CardState;
import de.lokaltreu.api.stamps.Reward;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.server.platform.live.Topic;
import de.lokaltreu.server.platform.secrets.Ids;
import de.lokaltreu.server.platform.work.Refusal;
import de.lokaltreu.server.platform.work.Work;
import de.lokaltreu.server.schema.tables.records.CardsRecord;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jooq.Condition;

/** One customer's card within a transaction. The id of a card that was merged leads to the card that took it in. */
public final class StampCard {
    private final Work work;
    private final CardsRecord row;

    private StampCard(Work work, CardsRecord row) {
        this.work = work;
        this.row = row;
    }

    public static StampCard start(Work work, CampaignTerms campaign) {
        CardsRecord row = work.sql()
                .insertInto(CARDS)
                .set(CARDS.ID, Ids.next())
                .set(CARDS.STAMPS, 0)
                .set(CARDS.STAMPS_REQUIRED, campaign.stampsRequired())
                .set(CARDS.REWARD_LABEL, campaign.rewardLabel())
                .set(CARDS.CREATED_AT, work.now())
                .returning()
                .fetchSingle();
        return new StampCard(work, row);
    }

    public static StampCard read(Work work, UUID id) {
        return resolve(work, id, wanted -> work.sql().fetchOptional(CARDS, CARDS.ID.eq(wanted)));
    }

    /** For a change. The caller holds the {@link ActiveCampaign}. */
    public static StampCard lock(Work work, UUID id) {
        return resolve(
                work,
                id,
                wanted -> work.sql()
                        .selectFrom(CARDS)
                        .where(CARDS.ID.eq(wanted))
                        .forNoKeyUpdate()
                        .fetchOptional());
    }

    private static StampCard resolve(Work work, UUID id, Function<UUID, Optional<CardsRecord>> fetch) {
        CardsRecord row = fetch.apply(id).orElseThrow(() -> Refusal.of(ErrorCode.CARD_REQUIRED));
        return row.getMergedInto() == null ? new StampCard(work, row) : resolve(work, row.getMergedInto(), fetch);
    }

    /** The cards that match, for a caller that holds the {@link ActiveCampaign} for all cards. */
    public static List<StampCard> where(Work work, Condition wanted) {
        return work.sql()
                .selectFrom(CARDS)
                .where(wanted, CARDS.MERGED_INTO.isNull())
                .fetch(row -> new StampCard(work, row));
    }

    public UUID id() {
        return row.getId();
    }

    public Progress progress() {
        return new Progress(
                row.getStamps(), new CampaignTerms(row.getStampsRequired(), row.getRewardLabel()), List.of());
    }

    /** Notes a visit, to be stored with the next {@link #advanceTo}. Returns the moment of the one before. */
    public Optional<Instant> visitAt(Instant moment) {
        Optional<Instant> previous = lastVisit();
        row.setLastStampAt(previous.filter(moment::isBefore).orElse(moment));
        return previous;
    }

    public Optional<Instant> lastVisit() {
        return Optional.ofNullable(row.getLastStampAt());
    }

    /** Stores the new standing together with the rewards that it has earned. */
    public void advanceTo(Progress next) {
        row.setStamps(next.stamps());
        row.setStampsRequired(next.terms().stampsRequired());
        row.setRewardLabel(next.terms().rewardLabel());
        work.sql().update(CARDS).set(row).where(CARDS.ID.eq(id())).execute();
        for (String label : next.earned()) {
            work.sql()
                    .insertInto(REWARDS)
                    .set(REWARDS.ID, Ids.next())
                    .set(REWARDS.CARD_ID, id())
                    .set(REWARDS.LABEL, label)
                    .set(REWARDS.EARNED_AT, work.now())
                    .execute();
        }
        work.announce(Topic.card(id()), LiveEvent.CARD_CHANGED, null);
    }

    /** Oldest first. */
    public List<Reward> openRewards() {
        return work.sql()
                .selectFrom(REWARDS)
                .where(isOpenReward())
                .orderBy(REWARDS.EARNED_AT, REWARDS.ID)
                .fetch(reward -> new Reward(reward.getId(), reward.getLabel(), reward.getEarnedAt()));
    }

    public CardState state() {
        return stateWith(work.sql().fetchCount(REWARDS, isOpenReward()));
    }

    CardState stateWith(int openRewards) {
        return new CardState(Math.max(0, row.getStamps()), row.getStampsRequired(), openRewards);
    }

    private Condition isOpenReward() {
        return REWARDS.CARD_ID.eq(id()).and(REWARDS.REDEEMED_AT.isNull());
    }
}
