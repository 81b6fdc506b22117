package de.lokaltreu.server.areas.club.restore;

import static de.lokaltreu.server.platform.restore.ReplacedData.isRestored;
import static de.lokaltreu.server.platform.restore.ReplacedData.was;
import static de.lokaltreu.server.schema.Tables.CLUBS;
import static de.lokaltreu.server.schema.Tables.CLUB_CONFLICTS;
import static de.lokaltreu.server.schema.Tables.CLUB_GROUPS;
import static de.lokaltreu.server.schema.Tables.CLUB_GUESTS;
import static de.lokaltreu.server.schema.Tables.CLUB_ITEMS;
import static de.lokaltreu.server.schema.Tables.CLUB_NUMBER_RANGES;
import static de.lokaltreu.server.schema.Tables.CLUB_OFFLINE_ACTIONS;
import static de.lokaltreu.server.schema.Tables.CLUB_ORDERS;
import static de.lokaltreu.server.schema.Tables.CLUB_ORDER_LINES;
import static de.lokaltreu.server.schema.Tables.CLUB_PERKS;
import static de.lokaltreu.server.schema.Tables.CLUB_PICKS;
import static de.lokaltreu.server.schema.Tables.CLUB_PRIZES;
import static de.lokaltreu.server.schema.Tables.CLUB_PRODUCTS;
import static de.lokaltreu.server.schema.Tables.CLUB_PRODUCT_PICTURES;
import static de.lokaltreu.server.schema.Tables.CLUB_PROPOSALS;
import static de.lokaltreu.server.schema.Tables.CLUB_SHARED_ID_CHECKS;
import static de.lokaltreu.server.schema.Tables.CLUB_SHOWS;
import static de.lokaltreu.server.schema.Tables.EVENTS;

import de.lokaltreu.api.audit.CoreAuditAction;
import de.lokaltreu.api.club.ClubAuditAction;
import de.lokaltreu.server.areas.club.calendar.CurrentNight;
import de.lokaltreu.server.areas.club.groups.ClubGroups;
import de.lokaltreu.server.areas.club.guests.AgeRecords;
import de.lokaltreu.server.areas.club.settings.CurrentClub;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.restore.ReplacedData;
import de.lokaltreu.server.platform.restore.RestoreRules;
import de.lokaltreu.server.schema.tables.records.ClubsRecord;
import java.time.Instant;
import java.util.Objects;
import java.util.Set;
import org.jooq.Condition;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** A restore loosens no age limit, puts no club back into a group, and hands out no perk, prize, order or coat again. */
public final class ClubRestoreRules implements RestoreRules {

    @Override
    public Set<Table<?>> carriedOver() {
        return Set.of(
                CLUBS,
                CLUB_PRODUCTS,
                CLUB_GROUPS,
                CLUB_PROPOSALS,
                CLUB_SHARED_ID_CHECKS,
                CLUB_PERKS,
                CLUB_PRIZES,
                CLUB_ORDERS,
                CLUB_ITEMS);
    }

    @Override
    public Set<Table<?>> asInBackup() {
        return Set.of(
                CLUB_PRODUCT_PICTURES,
                CLUB_ORDER_LINES,
                CLUB_SHOWS,
                CLUB_PICKS,
                CLUB_OFFLINE_ACTIONS,
                CLUB_CONFLICTS,
                CLUB_NUMBER_RANGES);
    }

    @Override
    public void carryOver(UnitOfWork work, ReplacedData replaced) {
        work.sql().fetchOptional(CLUBS).ifPresent(club -> {
            keepStricterAgeLimits(work, replaced, club);
            keepGroupLeft(work, replaced);
            keepHandedOut(replaced);
        });
    }

    private static void keepStricterAgeLimits(UnitOfWork work, ReplacedData replaced, ClubsRecord restored) {
        Condition settings = replaced.knowsBetter(ClubAuditAction.CLUB_SETTINGS_CHANGED);
        replaced.keepHigher(settings, CLUBS.MINIMUM_AGE, CLUBS.DEMANDS_ID, CLUBS.TRUST_AGE, CLUBS.BIRTHDAY_NEEDS_ID);
        replaced.keepLower(settings, CLUBS.ADMITS_CHILDREN);
        if (replaced.rows(CLUBS, settings).stream()
                .anyMatch(club -> curfew(work, club).isBefore(curfew(work, restored)))) {
            replaced.copyColumns(settings, CLUBS.CURFEW, CLUBS.CURFEW_AT, CLUBS.CURFEW_EXEMPTION);
        }
        replaced.keepHigher(
                replaced.knowsBetter(CLUB_PRODUCTS.ID, ClubAuditAction.PRODUCT_CHANGED),
                CLUB_PRODUCTS.MIN_AGE,
                CLUB_PRODUCTS.NEEDS_VERIFIED_AGE);
        replaced.copyColumns(
                DSL.coalesce(was(EVENTS.MIN_AGE), 0)
                        .gt(DSL.coalesce(EVENTS.MIN_AGE, 0))
                        .and(replaced.knowsBetter(EVENTS.ID, CoreAuditAction.EVENT_CHANGED)),
                EVENTS.MIN_AGE,
                EVENTS.MAX_AGE);
    }

    private static Instant curfew(UnitOfWork work, ClubsRecord club) {
        return Objects.requireNonNullElse(CurrentClub.ageLimits(club).curfewIn(CurrentNight.of(work)), Instant.MAX);
    }

    private static void keepGroupLeft(UnitOfWork work, ReplacedData replaced) {
        work.sql()
                .deleteFrom(CLUB_PROPOSALS)
                .where(CLUB_PROPOSALS.CANDIDATE.in(replaced.targetsOf(ClubAuditAction.GROUP_DECLINED)))
                .andNot(replaced.hasRow(CLUB_PROPOSALS))
                .execute();
        if (work.sql()
                .fetchExists(
                        CLUBS,
                        replaced.knowsBetter(ClubAuditAction.GROUP_LEFT, ClubAuditAction.GROUP_AGREED),
                        replaced.hasRow(CLUBS, was(CLUBS.GROUP_ID).isDistinctFrom(CLUBS.GROUP_ID)))) {
            ClubGroups.leave(work);
        }
        if (replaced.continuesBackup()
                && work.sql()
                        .fetchExists(
                                CLUB_SHARED_ID_CHECKS,
                                replaced.hasRow(CLUB_SHARED_ID_CHECKS).not())) {
            AgeRecords.letChecksCount(work, AgeRecords.Reach.GROUP);
        }
    }

    private static void keepHandedOut(ReplacedData replaced) {
        replaced.addRows(
                CLUB_PERKS,
                replaced.knowsBetter(
                        CLUB_PERKS.ACCOUNT_ID,
                        ClubAuditAction.BIRTHDAY_DRINK_CLAIMED,
                        ClubAuditAction.FAST_LANE_GRANTED),
                isRestored(CLUB_PERKS.ACCOUNT_ID, CLUB_GUESTS.ID));
        replaced.keepLower(DSL.noCondition(), CLUB_PRIZES.REDEEMED_AT);
        Condition newer = DSL.condition(replaced.continuesBackup());
        replaced.copyColumns(
                newer.or(was(CLUB_ORDERS.CHANGED_AT).gt(CLUB_ORDERS.CHANGED_AT)),
                CLUB_ORDERS.STATUS,
                CLUB_ORDERS.CHANGED_AT,
                CLUB_ORDERS.READY_AT,
                CLUB_ORDERS.TAKEN_BY);
        replaced.copyColumns(
                newer.or(was(CLUB_ITEMS.HANDED_OUT_AT).isNotNull()),
                CLUB_ITEMS.STATE,
                CLUB_ITEMS.HANDED_OUT_AT,
                CLUB_ITEMS.HANDED_OUT_BY);
    }
}
