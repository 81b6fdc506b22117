package de.lokaltreu.server.community.standing;

import static de.lokaltreu.server.schema.Tables.STANDINGS;

import de.lokaltreu.api.community.Permission;
import de.lokaltreu.api.community.Rank;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.server.community.rules.Rules;
import de.lokaltreu.server.platform.db.Stored;
import de.lokaltreu.server.platform.members.Members;
import de.lokaltreu.server.platform.work.Refusal;
import de.lokaltreu.server.platform.work.Work;
import de.lokaltreu.server.schema.tables.records.StandingsRecord;
import java.util.EnumSet;
import java.util.Set;
import java.util.UUID;

/** A member of the community within a transaction, with what the rank allows. */
public record Insider(StandingsRecord row, Rules rules) {
    private static final Set<Permission> MODERATING =
            EnumSet.of(Permission.REVIEW_APPLICATIONS, Permission.MANAGE_INVITES, Permission.SUSPEND_MEMBERS);

    public static Insider acting(Work work) {
        return read(work, work.actorId());
    }

    public static Insider read(Work work, UUID id) {
        return new Insider(
                work.sql().fetchOptional(STANDINGS, STANDINGS.MEMBER_ID.eq(id)).orElseThrow(Refusal::notFound),
                Rules.of(work));
    }

    /**
     * Comes before any change to a member's credits, invites or application, and no work locks a second member. Work on
     * many members has the tenant to itself instead.
     */
    public static Insider lock(Work work, UUID id) {
        work.lockTenantShared();
        StandingsRecord row = work.sql()
                .selectFrom(STANDINGS)
                .where(STANDINGS.MEMBER_ID.eq(id))
                .forNoKeyUpdate()
                .fetchOptional()
                .orElseThrow(Refusal::notFound);
        return new Insider(row, Rules.of(work));
    }

    /** Also refuses an actor whose suspension has committed while it waited. */
    public static Insider lockActing(Work work) {
        Insider actor = lock(work, work.actorId());
        if (actor.isSuspended(work)) {
            throw Refusal.of(ErrorCode.MEMBER_SUSPENDED);
        }
        return actor;
    }

    public UUID id() {
        return row.getMemberId();
    }

    public Rank rank() {
        return Stored.value(Rank.class, row.getRank());
    }

    public boolean isAdmin() {
        return rank() == Rank.ADMIN;
    }

    public boolean isSuspended(Work work) {
        return Members.membership(work, id()).getSuspendedAt() != null;
    }

    public boolean may(Permission permission) {
        return rank().isAtLeast(rules.lowestRankFor(permission));
    }

    public Insider require(Permission permission) {
        if (!may(permission)) {
            throw Refusal.of(ErrorCode.RANK_TOO_LOW, "This needs the permission " + Stored.text(permission));
        }
        return this;
    }

    public boolean moderates() {
        return MODERATING.stream().anyMatch(this::may);
    }

    public Insider requireModerator() {
        if (!moderates()) {
            throw Refusal.of(ErrorCode.RANK_TOO_LOW);
        }
        return this;
    }

    public void requireOtherThan(UUID memberId) {
        if (id().equals(memberId)) {
            throw Refusal.of(ErrorCode.NOT_FOR_ONESELF);
        }
    }
}
