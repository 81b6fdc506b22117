package de.lokaltreu.server.areas.community.standing;

import static de.lokaltreu.server.schema.Tables.CREDIT_ENTRIES;
import static de.lokaltreu.server.schema.Tables.SEASONS;
import static de.lokaltreu.server.schema.Tables.STANDINGS;

import de.lokaltreu.api.community.CommunityAuditAction;
import de.lokaltreu.api.community.CreditEntry.CreditCause;
import de.lokaltreu.api.community.CreditEntry.CreditKind;
import de.lokaltreu.api.community.NewSeason;
import de.lokaltreu.api.community.Rank;
import de.lokaltreu.api.community.Season;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.restraints.RestraintKind;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.community.rules.Moderators;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.routing.PageCursor;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.Members;
import de.lokaltreu.server.platform.members.Notices;
import de.lokaltreu.server.platform.restraints.Restraints;
import de.lokaltreu.server.schema.tables.records.RestraintsRecord;
import de.lokaltreu.server.schema.tables.records.SeasonsRecord;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;

/** Bonus credits for a rank, which last for a season. */
public final class Seasons {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("dd.MM.yyyy", Locale.GERMAN);

    private Seasons() {}

    public static Season start(UnitOfWork work, NewSeason wanted) {
        if (wanted.lastDay().isBefore(work.today())) {
            throw Refusal.invalid("lastDay", Expectation.NOT_IN_PAST);
        }
        if (wanted.rank() == Rank.ADMIN) {
            throw Refusal.invalid("rank", "must be one that needs credits");
        }
        work.locks().tenant();
        work.planEachQuery();
        var season = new SeasonsRecord(
                Ids.next(),
                work.tenantId(),
                work.now(),
                wanted.name().strip(),
                wanted.rank(),
                wanted.credits(),
                wanted.lastDay(),
                false);
        work.insert(season);
        CreditLedger.bookAll(
                work,
                DSL.select(STANDINGS.MEMBER_ID, DSL.val(wanted.credits()))
                        .from(STANDINGS)
                        .where(
                                STANDINGS.RANK.eq(season.getRank()),
                                STANDINGS.MEMBER_ID.notIn(Members.suspendedIds(work))),
                bonus(season));
        Notices.tellAll(
                work,
                DSL.select(CREDIT_ENTRIES.MEMBER_ID).from(CREDIT_ENTRIES).where(grantedBy(season)),
                NoticeKind.BONUS_GRANTED,
                words(season));
        work.audit(CommunityAuditAction.SEASON_STARTED, season.getId());
        Moderators.tell(work);
        return describe(work, season);
    }

    /** For a member who is locked, and has just reached a rank. */
    public static void letJoin(UnitOfWork work, UUID memberId, Rank rank) {
        for (SeasonsRecord season : work.sql()
                .fetch(SEASONS, SEASONS.RANK.eq(rank), SEASONS.ENDED.isFalse(), SEASONS.LAST_DAY.ge(work.today()))) {
            if (!work.sql().fetchExists(CREDIT_ENTRIES, grantedBy(season), CREDIT_ENTRIES.MEMBER_ID.eq(memberId))
                    && !Restraints.holds(
                            work,
                            memberId,
                            RestraintKind.SEASON_BONUS,
                            season.getId().toString())) {
                CreditLedger.book(work, memberId, season.getCredits(), bonus(season));
                Notices.tell(work, memberId, NoticeKind.BONUS_GRANTED, words(season));
            }
        }
    }

    /** For a member who is going, so that a running season brings no second bonus. */
    public static void keepBonuses(UnitOfWork work, UUID memberId) {
        for (SeasonsRecord season : work.sql().fetch(SEASONS, SEASONS.ENDED.isFalse())) {
            if (work.sql().fetchExists(CREDIT_ENTRIES, grantedBy(season), CREDIT_ENTRIES.MEMBER_ID.eq(memberId))) {
                Instant end = season.getLastDay()
                        .plusDays(1)
                        .atStartOfDay(work.zone())
                        .toInstant();
                RestraintsRecord kept = Restraints.draft(
                        work, RestraintKind.SEASON_BONUS, season.getId().toString(), end);
                kept.setNote(season.getName());
                Restraints.keepOnce(work, memberId, kept);
            }
        }
    }

    /** Invites that were made since the bonus came count against it first, so that it never costs a member's own credits. */
    public static void endThosePast(UnitOfWork work) {
        Condition past = SEASONS.ENDED.isFalse().and(SEASONS.LAST_DAY.lt(work.today()));
        if (work.tenant().getCleanUpHeld() || !work.sql().fetchExists(SEASONS, past)) {
            return;
        }
        work.locks().tenant();
        work.planEachQuery();
        var since = CREDIT_ENTRIES.as("since");
        Field<Integer> spent =
                DSL.field(DSL.select(DSL.coalesce(DSL.sum(since.AMOUNT.neg()).cast(Integer.class), 0))
                        .from(since)
                        .where(
                                since.MEMBER_ID.eq(CREDIT_ENTRIES.MEMBER_ID),
                                since.CAUSE.eq(CreditCause.INVITE),
                                since.AT.ge(CREDIT_ENTRIES.AT)));
        Field<Integer> unspent = DSL.greatest(
                DSL.inline(0), DSL.least(CREDIT_ENTRIES.AMOUNT.minus(spent), CREDIT_ENTRIES.AMOUNT, STANDINGS.CREDITS));
        for (SeasonsRecord season : work.sql()
                .update(SEASONS)
                .set(SEASONS.ENDED, true)
                .where(past)
                .returning()
                .fetch()) {
            CreditLedger.bookAll(
                    work,
                    DSL.select(CREDIT_ENTRIES.MEMBER_ID, unspent.neg())
                            .from(CREDIT_ENTRIES)
                            .join(STANDINGS)
                            .on(STANDINGS.MEMBER_ID.eq(CREDIT_ENTRIES.MEMBER_ID))
                            .where(grantedBy(season)),
                    new CreditLedger.Why(
                            CreditKind.ADJUSTED, CreditCause.SEASON_ENDED, season.getId(), season.getName()));
        }
        Moderators.tell(work);
    }

    public static Page<Season> page(UnitOfWork work, PageQuery query) {
        return PageCursor.newestFirst(
                        work.sql().selectFrom(SEASONS).where(), query.cursor(), SEASONS.CREATED_AT, SEASONS.ID)
                .map(season -> describe(work, season));
    }

    private static Season describe(UnitOfWork work, SeasonsRecord season) {
        return new Season(
                season.getId(),
                season.getCreatedAt(),
                season.getName(),
                season.getRank(),
                season.getCredits(),
                season.getLastDay(),
                work.sql().fetchCount(CREDIT_ENTRIES, grantedBy(season)),
                season.getEnded());
    }

    private static Condition grantedBy(SeasonsRecord season) {
        return CREDIT_ENTRIES.CAUSE_ID.eq(season.getId()).and(CREDIT_ENTRIES.KIND.eq(CreditKind.GRANTED));
    }

    private static CreditLedger.Why bonus(SeasonsRecord season) {
        return new CreditLedger.Why(CreditKind.GRANTED, CreditCause.SEASON, season.getId(), season.getName());
    }

    private static String[] words(SeasonsRecord season) {
        return new String[] {season.getName(), String.valueOf(season.getCredits()), DAY.format(season.getLastDay())};
    }
}
