package de.lokaltreu.server.areas.community.standing;

import static de.lokaltreu.server.schema.Tables.ACCOUNTS;
import static de.lokaltreu.server.schema.Tables.EMAIL_FLAGS;
import static de.lokaltreu.server.schema.Tables.MEMBERS;
import static de.lokaltreu.server.schema.Tables.MEMBERSHIPS;
import static de.lokaltreu.server.schema.Tables.STANDINGS;

import de.lokaltreu.api.community.CommunityMember;
import de.lokaltreu.api.community.MemberQuery;
import de.lokaltreu.api.community.Permission;
import de.lokaltreu.api.community.Rank;
import de.lokaltreu.api.members.Profile;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.routing.PageCursor;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.accounts.Emails;
import de.lokaltreu.server.platform.members.MemberNames;
import de.lokaltreu.server.platform.members.Members;
import de.lokaltreu.server.platform.members.NameSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SelectConditionStep;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Members as the others see them, and with more as moderators do. */
public final class MemberList {
    private static final Field<Boolean> CONFIRMED =
            DSL.field(Members.EMAIL_CONFIRMED).as("confirmed");
    private static final Field<Boolean> FLAGGED = DSL.field(
                    DSL.exists(DSL.selectOne().from(EMAIL_FLAGS).where(EMAIL_FLAGS.EMAIL.eq(ACCOUNTS.EMAIL))))
            .as("flagged");

    private MemberList() {}

    public static Page<CommunityMember> page(UnitOfWork work, MemberQuery query) {
        MemberStanding reader = MemberStanding.acting(work);
        boolean moderator = reader.moderates();
        if (!moderator) {
            reader.require(Permission.SEE_MEMBERS);
            if (query.suspended() != null || query.unconfirmed() != null) {
                throw Refusal.of(CoreError.RANK_TOO_LOW);
            }
        }
        List<Condition> wanted = new ArrayList<>();
        Boolean suspended = moderator ? query.suspended() : Boolean.FALSE;
        if (suspended != null) {
            wanted.add(suspended ? MEMBERSHIPS.SUSPENDED_AT.isNotNull() : MEMBERSHIPS.SUSPENDED_AT.isNull());
        }
        if (query.unconfirmed() != null) {
            wanted.add(query.unconfirmed() ? Members.EMAIL_CONFIRMED.not() : Members.EMAIL_CONFIRMED);
        }
        if (query.rank() != null) {
            wanted.add(STANDINGS.RANK.eq(query.rank()));
        }
        if (query.search() != null) {
            Condition byName = NameSearch.finds(MEMBERS.DISPLAY_NAME, query.search());
            wanted.add(moderator ? byName.or(ACCOUNTS.EMAIL.contains(Emails.normalise(query.search()))) : byName);
        }
        work.planEachQuery();
        Page<Record> rows =
                PageCursor.newestFirst(select(work, DSL.and(wanted)), query.cursor(), MEMBERS.JOINED_AT, MEMBERS.ID);
        MemberNames names = MemberNames.in(work, moderator ? rows.items() : List.of(), STANDINGS.INVITER_ID);
        return rows.map(row -> describe(row, moderator ? moderation(row, names) : null));
    }

    /** For a caller that has checked that the actor moderates. */
    public static Map<UUID, CommunityMember> forModerators(UnitOfWork work, List<UUID> ids) {
        List<Record> rows =
                select(work, MEMBERS.ID.eq(DSL.any(ids.toArray(UUID[]::new)))).fetch();
        MemberNames names = MemberNames.in(work, rows, STANDINGS.INVITER_ID);
        return rows.stream()
                .map(row -> describe(row, moderation(row, names)))
                .collect(Collectors.toMap(CommunityMember::id, member -> member));
    }

    private static SelectConditionStep<Record> select(UnitOfWork work, Condition wanted) {
        return work.sql()
                .select(MEMBERS.fields())
                .select(
                        STANDINGS.RANK,
                        STANDINGS.CREDITS,
                        STANDINGS.INVITER_ID,
                        STANDINGS.CODE,
                        STANDINGS.BY_CAMPAIGN,
                        ACCOUNTS.EMAIL,
                        MEMBERSHIPS.SUSPENDED_AT,
                        CONFIRMED,
                        FLAGGED)
                .from(MEMBERS)
                .join(STANDINGS)
                .on(STANDINGS.MEMBER_ID.eq(MEMBERS.ID))
                .join(ACCOUNTS)
                .on(ACCOUNTS.ID.eq(MEMBERS.ID))
                .join(MEMBERSHIPS)
                .on(MEMBERSHIPS.ACCOUNT_ID.eq(MEMBERS.ID), MEMBERSHIPS.TENANT_ID.eq(work.tenantId()))
                .where(wanted);
    }

    private static CommunityMember describe(Record row, CommunityMember.@Nullable Moderation moderation) {
        return new CommunityMember(
                row.get(MEMBERS.ID),
                new Profile(row.get(MEMBERS.DISPLAY_NAME), row.get(MEMBERS.CITY), row.get(MEMBERS.ABOUT)),
                rankIn(row),
                row.get(MEMBERS.JOINED_AT),
                moderation);
    }

    private static CommunityMember.Moderation moderation(Record row, MemberNames names) {
        return new CommunityMember.Moderation(
                row.get(ACCOUNTS.EMAIL),
                row.get(CONFIRMED),
                row.get(FLAGGED),
                row.get(MEMBERSHIPS.SUSPENDED_AT) != null,
                rankIn(row) == Rank.ADMIN ? null : row.get(STANDINGS.CREDITS),
                names.find(row.get(STANDINGS.INVITER_ID)),
                row.get(STANDINGS.CODE),
                row.get(STANDINGS.BY_CAMPAIGN));
    }

    private static Rank rankIn(Record row) {
        return row.get(STANDINGS.RANK);
    }
}
