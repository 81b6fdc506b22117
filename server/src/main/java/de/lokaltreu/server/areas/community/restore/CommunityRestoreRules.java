package de.lokaltreu.server.areas.community.restore;

import static de.lokaltreu.server.platform.restore.ReplacedData.isRestored;
import static de.lokaltreu.server.platform.restore.ReplacedData.was;
import static de.lokaltreu.server.schema.Tables.ADDRESS_BLOCKS;
import static de.lokaltreu.server.schema.Tables.APPLICATIONS;
import static de.lokaltreu.server.schema.Tables.APPLICATION_REMARKS;
import static de.lokaltreu.server.schema.Tables.COMMUNITY_SETTINGS;
import static de.lokaltreu.server.schema.Tables.COMMUNITY_SETTING_CHANGES;
import static de.lokaltreu.server.schema.Tables.CREDIT_ENTRIES;
import static de.lokaltreu.server.schema.Tables.EMAIL_FLAGS;
import static de.lokaltreu.server.schema.Tables.INVITES;
import static de.lokaltreu.server.schema.Tables.JOIN_ATTEMPTS;
import static de.lokaltreu.server.schema.Tables.MEMBER_NOTES;
import static de.lokaltreu.server.schema.Tables.SEASONS;
import static de.lokaltreu.server.schema.Tables.STANDINGS;
import static de.lokaltreu.server.schema.Tables.SUSPENSIONS;

import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.audit.CoreAuditAction;
import de.lokaltreu.api.community.ApplicationStatus;
import de.lokaltreu.api.community.CommunityAuditAction;
import de.lokaltreu.api.community.CreditEntry;
import de.lokaltreu.api.community.Permission;
import de.lokaltreu.api.community.Rank;
import de.lokaltreu.server.areas.community.invites.InviteRights;
import de.lokaltreu.server.areas.community.ranks.Ranks;
import de.lokaltreu.server.areas.community.rules.CommunityRules;
import de.lokaltreu.server.areas.community.sanctions.SanctionList;
import de.lokaltreu.server.areas.community.sanctions.Sanctions;
import de.lokaltreu.server.areas.community.standing.CreditLedger;
import de.lokaltreu.server.areas.community.standing.MemberStanding;
import de.lokaltreu.server.kernel.db.StoredEnums;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.Members;
import de.lokaltreu.server.platform.restore.ReplacedData;
import de.lokaltreu.server.platform.restore.RestoreRules;
import de.lokaltreu.server.platform.restraints.RestraintRestoreRules;
import de.lokaltreu.server.schema.tables.records.AddressBlocksRecord;
import de.lokaltreu.server.schema.tables.records.ApplicationsRecord;
import de.lokaltreu.server.schema.tables.records.StandingsRecord;
import de.lokaltreu.server.schema.tables.records.SuspensionsRecord;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** A restore raises no rank, lifts no suspension or block, and gives back no credit and no code. */
public final class CommunityRestoreRules implements RestoreRules {

    private static final String CREDITS_REASON = "Vor dem Einspielen einer Sicherung verbraucht oder abgezogen";

    @Override
    public Set<Table<?>> carriedOver() {
        return Set.of(
                COMMUNITY_SETTINGS,
                STANDINGS,
                SUSPENSIONS,
                INVITES,
                CREDIT_ENTRIES,
                APPLICATIONS,
                ADDRESS_BLOCKS,
                EMAIL_FLAGS);
    }

    @Override
    public Set<Table<?>> asInBackup() {
        return Set.of(COMMUNITY_SETTING_CHANGES, SEASONS, APPLICATION_REMARKS, MEMBER_NOTES, JOIN_ATTEMPTS);
    }

    @Override
    public void carryOver(UnitOfWork work, ReplacedData replaced) {
        if (!work.sql().fetchExists(STANDINGS)) {
            return;
        }
        // First, so that a lowered rank refunds no invite that has been used since.
        replaced.copyColumns(was(INVITES.USES).gt(INVITES.MAX_USES), INVITES.MAX_USES, INVITES.USES);
        replaced.keepHigher(DSL.noCondition(), INVITES.USES);
        replaced.keepLower(
                replaced.knowsBetter(INVITES.ID, CommunityAuditAction.CAMPAIGN_CODE_CHANGED)
                        .and(was(INVITES.MAX_USES).ge(INVITES.USES)),
                INVITES.MAX_USES);
        replaced.keepLower(DSL.noCondition(), INVITES.CLOSED_AT);
        replaced.keepLower(
                replaced.knowsBetter(
                        INVITES.ID,
                        CommunityAuditAction.INVITE_VALIDITY_CHANGED,
                        CommunityAuditAction.CAMPAIGN_CODE_CHANGED),
                INVITES.EXPIRES_AT);
        keepStricterPermissions(work, replaced);
        keepLowerRanks(work, replaced);
        InviteRights.enforceForAll(work);
        keepSuspensions(work, replaced);
        keepCreditsSpent(work, replaced);
        keepRejections(work, replaced);
        keepBlocklist(work, replaced);
    }

    private static void keepStricterPermissions(UnitOfWork work, ReplacedData replaced) {
        CommunityRules restored = CommunityRules.of(work);
        Map<String, String> changed = replaced.rows(
                        COMMUNITY_SETTINGS, replaced.knowsBetter(CommunityAuditAction.COMMUNITY_SETTINGS_CHANGED))
                .intoMap(COMMUNITY_SETTINGS.NAME, COMMUNITY_SETTINGS.VALUE);
        for (Permission permission : Permission.values()) {
            String name = StoredEnums.text(permission);
            String rank = changed.get(name);
            if (rank != null && !restored.lowestRankFor(permission).isAtLeast(StoredEnums.value(Rank.class, rank))) {
                replaced.copyRows(COMMUNITY_SETTINGS, COMMUNITY_SETTINGS.NAME.eq(name));
            }
        }
    }

    /** The rank admin and the platform's role go together, whichever of the two was changed. */
    private static void keepLowerRanks(UnitOfWork work, ReplacedData replaced) {
        Condition knowsBetter = replaced.knowsBetter(
                STANDINGS.MEMBER_ID,
                CommunityAuditAction.RANK_CHANGED,
                CoreAuditAction.ADMIN_REMOVED,
                CoreAuditAction.ADMIN_NAMED,
                CoreAuditAction.MEMBER_JOINED);
        replaced.copyColumns(knowsBetter.and(height(was(STANDINGS.RANK)).lt(height(STANDINGS.RANK))), STANDINGS.RANK);
        Condition hasAdminsRole = STANDINGS.MEMBER_ID.in(Members.adminIds(work));
        for (UUID id : membersWith(work, STANDINGS.RANK.ne(Rank.ADMIN).and(hasAdminsRole))) {
            if (Members.role(work, id) == Role.OWNER) {
                Ranks.followRole(work, id, Role.OWNER);
            } else {
                Members.setRole(work, id, Role.MEMBER);
            }
        }
        membersWith(work, STANDINGS.RANK.eq(Rank.ADMIN).andNot(hasAdminsRole))
                .forEach(id -> Ranks.followRole(work, id, Role.MEMBER));
    }

    private static Field<Integer> height(Field<Rank> rank) {
        return DSL.case_(rank)
                .mapValues(Stream.of(Rank.values()).collect(Collectors.toMap(each -> each, Rank::ordinal)));
    }

    private static List<UUID> membersWith(UnitOfWork work, Condition standing) {
        return work.sql().fetch(STANDINGS, standing).getValues(STANDINGS.MEMBER_ID);
    }

    private static void keepSuspensions(UnitOfWork work, ReplacedData replaced) {
        Condition holds = SanctionList.SUSPENDS;
        Condition knowsBetter = replaced.knowsBetter(
                SUSPENSIONS.MEMBER_ID,
                CommunityAuditAction.MEMBER_SUSPENDED,
                CommunityAuditAction.SUSPENSION_LIFTED,
                CommunityAuditAction.APPEAL_MADE,
                CommunityAuditAction.APPEAL_REJECTED);
        for (SuspensionsRecord suspension : replaced.rows(SUSPENSIONS, holds, knowsBetter)) {
            UUID id = suspension.getMemberId();
            if (work.sql().fetchExists(STANDINGS, STANDINGS.MEMBER_ID.eq(id))) {
                work.sql()
                        .deleteFrom(SUSPENSIONS)
                        .where(SUSPENSIONS.MEMBER_ID.eq(id), holds)
                        .execute();
                replaced.copyRows(SUSPENSIONS, SUSPENSIONS.MEMBER_ID.eq(id));
                Members.setSuspended(work, id, true);
            } else {
                RestraintRestoreRules.keepForLostMember(work, replaced, id, Sanctions.asRestraint(work, suspension));
            }
        }
        replaced.addRows(
                SUSPENSIONS,
                SanctionList.WARNS,
                replaced.knowsBetter(SUSPENSIONS.MEMBER_ID, CommunityAuditAction.MEMBER_WARNED),
                isRestored(SUSPENSIONS.MEMBER_ID, STANDINGS.MEMBER_ID));
        // Somebody who has become the owner since is suspended no longer.
        work.sql()
                .update(SUSPENSIONS)
                .set(SUSPENSIONS.LIFTED_AT, work.now())
                .where(holds, SUSPENSIONS.MEMBER_ID.notIn(Members.suspendedIds(work)))
                .execute();
    }

    private static void keepCreditsSpent(UnitOfWork work, ReplacedData replaced) {
        Condition debitedSince = STANDINGS.MEMBER_ID.in(replaced.select(
                CREDIT_ENTRIES.MEMBER_ID,
                CREDIT_ENTRIES.AMOUNT.lt(0),
                replaced.knowsBetterAt(CREDIT_ENTRIES.AT),
                isRestored(CREDIT_ENTRIES.ID, CREDIT_ENTRIES.ID).not()));
        var why = new CreditLedger.Why(
                CreditEntry.CreditKind.ADJUSTED, CreditEntry.CreditCause.ADMIN, null, CREDITS_REASON);
        for (StandingsRecord standing :
                replaced.rows(STANDINGS, debitedSince, isRestored(STANDINGS.MEMBER_ID, STANDINGS.MEMBER_ID))) {
            UUID id = standing.getMemberId();
            int change =
                    standing.getCredits() - MemberStanding.read(work, id).row().getCredits();
            if (change < 0) {
                CreditLedger.book(work, id, change, why);
            }
        }
    }

    /** A rejection starts the time that an applicant has to wait. */
    private static void keepRejections(UnitOfWork work, ReplacedData replaced) {
        ApplicationStatus rejected = ApplicationStatus.REJECTED;
        replaced.copyColumns(
                was(APPLICATIONS.STATUS).eq(rejected),
                APPLICATIONS.STATUS,
                APPLICATIONS.BY_ID,
                APPLICATIONS.REVIEWED_AT);
        for (ApplicationsRecord madeSince : replaced.rows(
                APPLICATIONS,
                APPLICATIONS.STATUS.eq(rejected),
                replaced.knowsBetter(APPLICATIONS.ID, CommunityAuditAction.APPLICATION_REVIEWED),
                isRestored(APPLICATIONS.APPLICANT_ID, STANDINGS.MEMBER_ID),
                isRestored(APPLICATIONS.ID, APPLICATIONS.ID).not())) {
            // The recommender may be lost, and no longer matters.
            madeSince.setRecommenderId(null);
            madeSince.setRecommendation(null);
            work.sql().insertInto(APPLICATIONS).set(madeSince).execute();
        }
    }

    private static void keepBlocklist(UnitOfWork work, ReplacedData replaced) {
        for (AddressBlocksRecord block : replaced.rows(
                ADDRESS_BLOCKS,
                replaced.knowsBetter(
                        ADDRESS_BLOCKS.ID,
                        CommunityAuditAction.ADDRESS_BLOCKED,
                        CommunityAuditAction.ADDRESS_UNBLOCKED))) {
            work.sql()
                    .insertInto(ADDRESS_BLOCKS)
                    .set(block)
                    .onConflict(ADDRESS_BLOCKS.TENANT_ID, ADDRESS_BLOCKS.NETWORK, ADDRESS_BLOCKS.AUTOMATIC)
                    .doUpdate()
                    .setAllToExcluded()
                    .execute();
        }
        replaced.addRows(
                EMAIL_FLAGS,
                replaced.knowsBetter(
                        EMAIL_FLAGS.ID, CommunityAuditAction.EMAIL_FLAGGED, CommunityAuditAction.EMAIL_UNFLAGGED));
    }
}
