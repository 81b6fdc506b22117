package de.lokaltreu.server.areas.stamps.moves;

import static de.lokaltreu.server.schema.Tables.CAMPAIGNS;
import static de.lokaltreu.server.schema.Tables.CARDS;
import static de.lokaltreu.server.schema.Tables.CARD_CODES;
import static de.lokaltreu.server.schema.Tables.CARD_COOKIES;
import static de.lokaltreu.server.schema.Tables.CARD_DETAILS;
import static de.lokaltreu.server.schema.Tables.CARD_ENTRIES;
import static de.lokaltreu.server.schema.Tables.CARD_HAND_OVERS;
import static de.lokaltreu.server.schema.Tables.CARD_PHOTOS;
import static de.lokaltreu.server.schema.Tables.DAILY_TOTALS;
import static de.lokaltreu.server.schema.Tables.OFFERS;
import static de.lokaltreu.server.schema.Tables.RECOVERY_CODES;
import static de.lokaltreu.server.schema.Tables.REFERRALS;
import static de.lokaltreu.server.schema.Tables.REFERRAL_CODES;
import static de.lokaltreu.server.schema.Tables.REFUSED_STAMPS;
import static de.lokaltreu.server.schema.Tables.REWARDS;
import static de.lokaltreu.server.schema.Tables.REWARD_CODES;
import static de.lokaltreu.server.schema.Tables.STAMP_CODES;
import static de.lokaltreu.server.schema.Tables.STAMP_SETTINGS;

import de.lokaltreu.api.moves.MoveTotals;
import de.lokaltreu.api.stamps.CampaignTerms;
import de.lokaltreu.api.stamps.CardDesign;
import de.lokaltreu.api.stamps.CardDetails;
import de.lokaltreu.api.stamps.CardRules;
import de.lokaltreu.api.stamps.RewardStep;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.server.areas.stamps.card.CardDesigns;
import de.lokaltreu.server.areas.stamps.card.CardRewards;
import de.lokaltreu.server.areas.stamps.card.StoredLists;
import de.lokaltreu.server.kernel.routing.InputValidator;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.moves.MoveRules;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jooq.Record1;
import org.jooq.Table;
import org.jooq.TableField;
import org.jooq.impl.DSL;

/** A shop takes all of its stamp card along, even the codes that are on a screen just now. */
public final class StampMoveRules implements MoveRules {

    @Override
    public Set<Table<?>> tables() {
        return Set.of(
                CAMPAIGNS,
                STAMP_SETTINGS,
                OFFERS,
                CARD_DETAILS,
                CARD_PHOTOS,
                CARDS,
                CARD_CODES,
                CARD_COOKIES,
                RECOVERY_CODES,
                CARD_HAND_OVERS,
                CARD_ENTRIES,
                REWARDS,
                REWARD_CODES,
                STAMP_CODES,
                REFUSED_STAMPS,
                REFERRAL_CODES,
                REFERRALS,
                DAILY_TOTALS);
    }

    @Override
    public List<MoveTotals.Total> totals(UnitOfWork work) {
        return List.of(
                new MoveTotals.Total("cards", work.sql().fetchCount(CARDS, CARDS.MERGED_INTO.isNull())),
                new MoveTotals.Total("stampsOnCards", sum(work, CARDS.STAMPS)),
                new MoveTotals.Total("openRewards", work.sql().fetchCount(REWARDS, CardRewards.OPEN)),
                new MoveTotals.Total("stampsGiven", sum(work, CARD_ENTRIES.STAMPS) + sum(work, DAILY_TOTALS.STAMPS)),
                new MoveTotals.Total("cookies", work.sql().fetchCount(CARD_COOKIES)),
                new MoveTotals.Total("cardCodes", work.sql().fetchCount(CARD_CODES)));
    }

    private static long sum(UnitOfWork work, TableField<?, Integer> column) {
        return work.sql()
                .select(DSL.coalesce(DSL.sum(column), BigDecimal.ZERO))
                .from(column.getTable())
                .fetchSingle()
                .value1()
                .longValueExact();
    }

    @Override
    public boolean accepts(UnitOfWork work) {
        if (!work.sql().fetchExists(CAMPAIGNS) && !work.sql().fetchExists(CARDS)) {
            return true;
        }
        CardDesign design = CardDesigns.read(work).get();
        InputValidator.read(Json.MAPPER, Json.MAPPER.valueToTree(design.details()), CardDetails.class);
        int months = design.rules().expiresAfterMonths();
        return (months == 0 || (months >= CardRules.FEWEST_MONTHS && months <= CardRules.MOST_MONTHS))
                && !work.sql().fetchExists(CARD_DETAILS, CARD_DETAILS.PHOTO_VERSION.notLikeRegex("^[0-9a-f]{16}$"))
                && !work.sql().fetchExists(CARDS, CARDS.STAMPS_REQUIRED.notBetween(1, CampaignTerms.MAX_STAMPS))
                && !work.sql().fetchExists(REWARDS, REWARDS.PRICE.notBetween(0, CampaignTerms.MAX_STAMPS))
                && Stream.of(CAMPAIGNS.STEPS, CARDS.STEPS, REWARDS.STEPS)
                        .allMatch(column -> each(work, column, StampMoveRules::areSteps))
                && each(
                        work,
                        CARDS.STEPS_ADVANCED,
                        labels -> !StoredLists.labels(labels).isEmpty());
    }

    private static boolean areSteps(String stored) {
        List<RewardStep> steps = StoredLists.steps(stored);
        return steps.size() <= CampaignTerms.MAX_STEPS
                && steps.stream()
                        .allMatch(step -> step.stamps() >= 1
                                && step.stamps() <= CampaignTerms.MAX_STAMPS
                                && step.rewardLabel() != null);
    }

    private static boolean each(UnitOfWork work, TableField<?, String> column, Predicate<String> isValid) {
        try (var values = work.sql()
                .selectDistinct(column)
                .from(column.getTable())
                .where(column.isNotNull())
                .fetchSize(100)
                .fetchStream()) {
            return values.map(Record1::value1).allMatch(isValid);
        }
    }
}
