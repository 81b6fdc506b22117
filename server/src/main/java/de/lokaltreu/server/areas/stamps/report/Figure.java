package de.lokaltreu.server.areas.stamps.report;

import static de.lokaltreu.server.schema.Tables.CARD_ENTRIES;
import static de.lokaltreu.server.schema.Tables.DAILY_TOTALS;
import static de.lokaltreu.server.schema.Tables.REWARDS;
import static java.util.Objects.requireNonNull;

import de.lokaltreu.api.stamps.ActivityKind;
import de.lokaltreu.server.kernel.db.StoredEnums;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;

/** What is counted for each period: from the entries while they exist, and from the daily totals afterwards. */
enum Figure {
    STAMPS,
    REWARDS,
    NEW_CARDS,
    RETURNING_CARDS,
    QUALIFIED,
    BONUS_STAMPS,
    LINK_VISITS;

    Field<Integer> inTotals() {
        return requireNonNull(DAILY_TOTALS.field(StoredEnums.text(this), Integer.class));
    }

    /** The aggregate over entries that gives it. */
    Field<Integer> overEntries() {
        Condition bonus = CARD_ENTRIES.REASON.eq(ActivityKind.REFERRAL_BONUS);
        Field<? extends Number> sum = switch (this) {
            case STAMPS ->
                DSL.sum(CARD_ENTRIES.STAMPS)
                        .filterWhere(CARD_ENTRIES.REASON.notIn(
                                inline(ActivityKind.CARRY_OVER), inline(ActivityKind.EXPIRY)));
            case REWARDS -> DSL.sum(CARD_ENTRIES.REWARDS);
            case NEW_CARDS -> DSL.count().filterWhere(CARD_ENTRIES.VISITOR.eq("new"));
            case RETURNING_CARDS -> DSL.count().filterWhere(CARD_ENTRIES.VISITOR.eq("returning"));
            case QUALIFIED -> DSL.count().filterWhere(bonus, CARD_ENTRIES.CORRECTS.isNull());
            case BONUS_STAMPS -> DSL.sum(CARD_ENTRIES.STAMPS).filterWhere(bonus);
            case LINK_VISITS -> DSL.zero();
        };
        return DSL.coalesce(sum.cast(Integer.class), 0);
    }

    /** PostgreSQL would build a list of bound values anew for each row. */
    private static Field<ActivityKind> inline(ActivityKind reason) {
        return DSL.inline(reason, CARD_ENTRIES.REASON);
    }
}
