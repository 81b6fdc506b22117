package de.lokaltreu.server.areas.stamps.card;

import static de.lokaltreu.server.kernel.db.batch.BatchedStatement.param;
import static de.lokaltreu.server.schema.Tables.CARDS;
import static de.lokaltreu.server.schema.Tables.CARD_CODES;
import static de.lokaltreu.server.schema.Tables.CARD_COOKIES;
import static de.lokaltreu.server.schema.Tables.REWARDS;

import de.lokaltreu.api.stamps.CampaignTerms;
import de.lokaltreu.api.stamps.CardRules;
import de.lokaltreu.api.stamps.CardState;
import de.lokaltreu.api.stamps.RewardStep;
import de.lokaltreu.api.stamps.StampError;
import de.lokaltreu.api.stamps.StampLiveEvent;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.db.batch.BatchedStatement;
import de.lokaltreu.server.kernel.db.batch.Deferred;
import de.lokaltreu.server.kernel.db.batch.Records;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.CardCodesRecord;
import de.lokaltreu.server.schema.tables.records.CardsRecord;
import de.lokaltreu.server.schema.tables.records.RewardsRecord;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** One customer's card within a transaction. The id of a card that was merged leads to the card that took it in. */
public final class StampCard {
    private static final BatchedStatement<CardsRecord> LOCK = BatchedStatement.returning(
            CARDS, DSL.selectFrom(CARDS).where(CARDS.ID.eq(param(CARDS.ID))).forNoKeyUpdate());
    private static final BatchedStatement<Record> STORE = BatchedStatement.write(
            CARDS,
            DSL.update(CARDS)
                    .set(CARDS.STAMPS, param(CARDS.STAMPS))
                    .set(CARDS.STAMPS_REQUIRED, param(CARDS.STAMPS_REQUIRED))
                    .set(CARDS.REWARD_LABEL, param(CARDS.REWARD_LABEL))
                    .set(CARDS.LAST_STAMP_AT, param(CARDS.LAST_STAMP_AT))
                    .where(CARDS.ID.eq(param(CARDS.ID))));
    private static final BatchedStatement<CardsRecord> LOCK_HELD = BatchedStatement.returning(
            CARDS,
            DSL.selectFrom(CARDS).where(CARDS.ID.eq(CardCookies.HELD_CARD)).forNoKeyUpdate());
    private static final BatchedStatement<RewardsRecord> OPEN_REWARDS_OF_HELD = BatchedStatement.returning(
            REWARDS, DSL.selectFrom(REWARDS).where(REWARDS.CARD_ID.eq(CardCookies.HELD_CARD), CardRewards.OPEN));

    private final UnitOfWork work;
    private final CardsRecord row;
    private final CardRewards rewards;

    /** The columns that only a shop with rules writes, where they have changed. */
    private final Map<Field<?>, @Nullable Object> changedByRules = new HashMap<>();

    private boolean justStarted;

    private StampCard(UnitOfWork work, CardsRecord row, @Nullable List<RewardsRecord> openRewards) {
        this.work = work;
        this.row = row;
        this.rewards = new CardRewards(work, row.getId(), openRewards);
    }

    /** With a new code and number. */
    public static StampCard start(UnitOfWork work, CampaignTerms campaign) {
        StampCard card = insert(work, campaign);
        CardCodes.addFor(work, card.id());
        return card;
    }

    /** The card that a code or number leads to, locked. A blank becomes one. */
    public static StampCard lockOrStart(UnitOfWork work, CardCodesRecord shown, CampaignTerms campaign) {
        if (shown.getCardId() != null) {
            return lock(work, shown.getCardId());
        }
        StampCard card = insert(work, campaign);
        work.sql()
                .update(CARD_CODES)
                .set(CARD_CODES.CARD_ID, card.id())
                .where(CARD_CODES.NUMBER.eq(shown.getNumber()))
                .execute();
        return card;
    }

    private static StampCard insert(UnitOfWork work, CampaignTerms campaign) {
        CardsRecord row = Records.of(CARDS);
        row.setId(Ids.next());
        row.setTenantId(work.tenantId());
        row.setStamps(0);
        row.setStampsRequired(campaign.stampsRequired());
        row.setRewardLabel(campaign.rewardLabel());
        row.setCreatedAt(work.now());
        if (!campaign.steps().isEmpty()) {
            row.setSteps(StoredLists.json(campaign.steps()));
        }
        row.setWelcomeDue(false);
        row.setInWallet(false);
        work.insert(row);
        var card = new StampCard(work, row, List.of());
        card.justStarted = true;
        return card;
    }

    public static StampCard read(UnitOfWork work, UUID id) {
        return resolve(work, id, wanted -> work.sql().fetchOptional(CARDS, CARDS.ID.eq(wanted)));
    }

    /** For a change. The caller holds the {@link ActiveCampaign}. */
    public static StampCard lock(UnitOfWork work, UUID id) {
        return resolve(
                work,
                id,
                wanted ->
                        work.queue(LOCK).bind(CARDS.ID, wanted).fetchOptional().get());
    }

    /** The card that a cookie opens, with its rewards. A merge moves the cookies, so it is never a merged one. */
    public static Deferred<Optional<StampCard>> lockForStamping(UnitOfWork work, byte[] cookieHash) {
        Deferred<Optional<CardsRecord>> locked =
                work.queue(LOCK_HELD).bind(CARD_COOKIES.SECRET_HASH, cookieHash).fetchOptional();
        // A statement of its own, since it must see what a claim that it waited for has earned.
        Deferred<List<RewardsRecord>> rewards = work.queue(OPEN_REWARDS_OF_HELD)
                .bind(CARD_COOKIES.SECRET_HASH, cookieHash)
                .fetch();
        return () -> locked.get().map(row -> new StampCard(work, row, rewards.get()));
    }

    private static StampCard resolve(UnitOfWork work, UUID id, Function<UUID, Optional<CardsRecord>> fetch) {
        CardsRecord row = fetch.apply(id).orElseThrow(() -> Refusal.of(StampError.CARD_REQUIRED));
        return row.getMergedInto() == null ? new StampCard(work, row, null) : resolve(work, row.getMergedInto(), fetch);
    }

    /** The cards that match, for a caller that holds the {@link ActiveCampaign} for all cards. */
    public static List<StampCard> where(UnitOfWork work, Condition wanted) {
        return work.sql()
                .selectFrom(CARDS)
                .where(wanted, CARDS.MERGED_INTO.isNull())
                .fetch(row -> new StampCard(work, row, null));
    }

    public UUID id() {
        return row.getId();
    }

    /** Its own id, and those of the cards that it took in. */
    public List<UUID> allIds() {
        return work.sql()
                .select(CARDS.ID)
                .from(CARDS)
                .where(CARDS.ID.eq(id()).or(CARDS.MERGED_INTO.eq(id())))
                .fetch(CARDS.ID);
    }

    /** Of this card and those that it took in, the one that was started first. */
    public CardsRecord firstStarted() {
        return work.sql()
                .selectFrom(CARDS)
                .where(CARDS.ID.eq(id()).or(CARDS.MERGED_INTO.eq(id())))
                .orderBy(CARDS.CREATED_AT, CARDS.ID)
                .limit(1)
                .fetchSingle();
    }

    public CardProgress progress() {
        return new CardProgress(
                row.getStamps(),
                new CampaignTerms(row.getStampsRequired(), row.getRewardLabel(), StoredLists.steps(row.getSteps())));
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

    /** Whether the booking that is being made counts as the card's first. Only one does. */
    public boolean takeFirstBooking() {
        boolean first = justStarted || row.getWelcomeDue();
        set(CARDS.WELCOME_DUE, false);
        return first;
    }

    /** The entry of the one welcome stamp that the card has. */
    public Optional<UUID> welcomeId() {
        return Optional.ofNullable(row.getWelcomeId());
    }

    public void setWelcome(@Nullable UUID entryId, boolean dueWithNextBooking) {
        set(CARDS.WELCOME_ID, entryId);
        set(CARDS.WELCOME_DUE, dueWithNextBooking);
    }

    /** Starts the time until expiry anew. The card's last day never moves earlier. */
    public void keepAliveFrom(LocalDate day, StampRules rules) {
        if (rules.cardsLapse()) {
            // The stamps of a new card may have waited since before the rule was set.
            LocalDate from = justStarted ? work.today() : day;
            setIfLater(CARDS.EXPIRY_FROM, from);
            setIfLater(CARDS.EXPIRES_ON, rules.lastDayAfter(from));
        }
    }

    /** Whether it holds or has lapsed, and whether or not the rule is still on. */
    public Optional<LocalDate> lastDay() {
        return Optional.ofNullable(row.getExpiresOn());
    }

    /** The date that the card shows, if it has something to lose. */
    public @Nullable LocalDate expiresOn(CardRules rules, int openRewards) {
        return lastDay()
                .filter(day -> rules.expiresAfterMonths() > 0
                        && !day.isBefore(work.today())
                        && (row.getStamps() > 0 || openRewards > 0))
                .orElse(null);
    }

    /** Takes in the standing of a card whose rewards have been moved to this one. */
    public void absorb(StampCard other, CardProgress together) {
        other.updatePasses();
        set(CARDS.IN_WALLET, row.getInWallet() || other.row.getInWallet());
        other.lastVisit().ifPresent(this::visitAt);
        setIfLater(CARDS.EXPIRY_FROM, other.row.getExpiryFrom());
        setIfLater(CARDS.EXPIRES_ON, other.row.getExpiresOn());
        setWelcome(
                Stream.of(welcomeId(), other.welcomeId())
                        .flatMap(Optional::stream)
                        .min(Comparator.naturalOrder())
                        .orElse(null),
                row.getWelcomeDue() && other.row.getWelcomeDue());
        countAsAdvanced(StoredLists.labels(other.row.getStepsAdvanced()));
        advanceTo(together, other.progress().stepsDue());
    }

    /** Notes rewards of steps that have been spent before they are due. */
    public void countAsAdvanced(List<String> labels) {
        set(
                CARDS.STEPS_ADVANCED,
                StoredLists.json(Stream.concat(StoredLists.labels(row.getStepsAdvanced()).stream(), labels.stream())
                        .toList()));
    }

    /** Stores the new standing, with a reward for each full card and exactly one for each step that is due. */
    public void advanceTo(CardProgress next) {
        advanceTo(next, List.of());
    }

    /** {@code alsoRewarded} are the steps of other rounds that {@code next} takes in, whose rewards have been granted. */
    private void advanceTo(CardProgress next, List<RewardStep> alsoRewarded) {
        List<RewardStep> rewarded = progress().alsoEarning(alsoRewarded).stepsDue();
        set(
                CARDS.STEPS_ADVANCED,
                StoredLists.json(
                        rewards.settleSteps(rewarded, next.stepsDue(), StoredLists.labels(row.getStepsAdvanced()))));
        next.earned().forEach(rewards::grant);
        store(next);
    }

    private void store(CardProgress next) {
        row.setStamps(next.stamps());
        row.setStampsRequired(next.terms().stampsRequired());
        row.setRewardLabel(next.terms().rewardLabel());
        set(CARDS.STEPS, StoredLists.json(next.terms().steps()));
        work.queue(STORE)
                .bind(CARDS.ID, id())
                .bind(CARDS.STAMPS, row.getStamps())
                .bind(CARDS.STAMPS_REQUIRED, row.getStampsRequired())
                .bind(CARDS.REWARD_LABEL, row.getRewardLabel())
                .bind(CARDS.LAST_STAMP_AT, row.getLastStampAt())
                .execute();
        if (!changedByRules.isEmpty()) {
            work.sql()
                    .update(CARDS)
                    .set(changedByRules)
                    .where(CARDS.ID.eq(id()))
                    .execute();
            changedByRules.clear();
        }
        work.afterCommit().announce(Topic.card(id()), StampLiveEvent.CARD_CHANGED, null);
        updatePasses();
    }

    /** Has its Wallet passes, if it has any, follow whatever this transaction does to it. */
    public void updatePasses() {
        if (row.getInWallet()) {
            PassOutbox.cardChanged(work, id());
        }
    }

    /**
     * Takes stamps off the card. Where too few are left, the open rewards that were earned since they were given turn back
     * into stamps, and whatever is missing after that is owed.
     */
    public void takeBack(int stamps, Instant givenAt, CampaignTerms campaign) {
        int left = row.getStamps() - stamps;
        CampaignTerms terms = progress().terms();
        List<RewardStep> reopened = new ArrayList<>();
        while (left < 0) {
            Optional<CampaignTerms> round = rewards.reopenRound(givenAt);
            if (round.isEmpty()) {
                break;
            }
            terms = round.get();
            left += terms.stampsRequired();
            reopened.addAll(terms.steps());
        }
        advanceTo(new CardProgress(left, terms).under(campaign), reopened);
    }

    public void undoRedemption(UUID rewardId) {
        rewards.undoRedemption(rewardId);
        // Withdraws it again if it is a step's that was no longer due.
        advanceTo(progress());
    }

    /** Ends the round and revokes the open rewards, of which it returns the number. What the card owes stays. */
    public int lapse(UUID expiryId, CampaignTerms campaign) {
        store(new CardProgress(Math.min(0, row.getStamps()), campaign));
        return rewards.lapse(expiryId);
    }

    /** Adds a lapsed round to what has been collected since, as a merge would. */
    public void bringBack(UUID expiryId, CardProgress lapsed, CampaignTerms campaign) {
        rewards.bringBack(expiryId);
        advanceTo(lapsed.under(campaign).mergedWith(progress(), campaign), lapsed.stepsDue());
    }

    public CardRewards rewards() {
        return rewards;
    }

    public CardState state() {
        return stateWith(rewards.open().size());
    }

    public CardState stateWith(int openRewards) {
        return CardState.of(row.getStamps(), progress().terms(), openRewards);
    }

    private void setIfLater(Field<LocalDate> column, @Nullable LocalDate day) {
        if (day != null && (row.get(column) == null || day.isAfter(row.get(column)))) {
            set(column, day);
        }
    }

    private <T> void set(Field<T> column, @Nullable T value) {
        if (!Objects.equals(row.get(column), value)) {
            row.set(column, value);
            changedByRules.put(column, value);
        }
    }
}
