package de.lokaltreu.server.areas.community.sanctions;

import static de.lokaltreu.server.schema.Tables.SUSPENSIONS;

import de.lokaltreu.api.community.Permission;
import de.lokaltreu.api.community.Sanction;
import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.community.standing.MemberStanding;
import de.lokaltreu.server.kernel.routing.PageCursor;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.MemberNames;
import de.lokaltreu.server.schema.tables.records.SuspensionsRecord;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;

/** Reads warnings and suspensions. */
public final class SanctionList {
    static final Condition HOLDS = SUSPENSIONS.LIFTED_AT.isNull();
    static final Condition APPEAL_WAITS =
            HOLDS.and(SUSPENSIONS.APPEAL.isNotNull()).and(SUSPENSIONS.REJECTION.isNull());
    public static final Condition SUSPENDS = HOLDS.and(SUSPENSIONS.KIND.eq(Sanction.SanctionKind.SUSPENSION));
    public static final Condition WARNS = HOLDS.and(SUSPENSIONS.KIND.eq(Sanction.SanctionKind.WARNING));

    private SanctionList() {}

    /** The newest first. */
    public static List<Sanction> of(UnitOfWork work, UUID memberId, Condition which) {
        return describe(
                work,
                work.sql()
                        .selectFrom(SUSPENSIONS)
                        .where(SUSPENSIONS.MEMBER_ID.eq(memberId), which)
                        .orderBy(SUSPENSIONS.AT.desc(), SUSPENSIONS.ID.desc())
                        .fetch());
    }

    public static Optional<Sanction> suspension(UnitOfWork work, UUID memberId) {
        return of(work, memberId, SUSPENDS).stream().findFirst();
    }

    public static Page<Sanction> appeals(UnitOfWork work, PageQuery query) {
        MemberStanding.acting(work).require(Permission.SUSPEND_MEMBERS);
        Page<SuspensionsRecord> page = PageCursor.oldestFirst(
                work.sql().selectFrom(SUSPENSIONS).where(toDecide(work)),
                query.cursor(),
                SUSPENSIONS.APPEALED_AT,
                SUSPENSIONS.ID);
        return new Page<>(describe(work, page.items()), page.next());
    }

    public static int waitingAppeals(UnitOfWork work) {
        return work.sql().fetchCount(SUSPENSIONS, toDecide(work));
    }

    /** A moderator who is warned goes on moderating, but not in her own case. */
    private static Condition toDecide(UnitOfWork work) {
        return APPEAL_WAITS.and(SUSPENSIONS.MEMBER_ID.ne(work.actorId()));
    }

    private static List<Sanction> describe(UnitOfWork work, List<SuspensionsRecord> rows) {
        MemberNames names = MemberNames.in(
                work, rows, SUSPENSIONS.MEMBER_ID, SUSPENSIONS.BY_ID, SUSPENSIONS.REJECTED_BY, SUSPENSIONS.LIFTED_BY);
        return rows.stream()
                .map(row -> {
                    boolean own = row.getMemberId().equals(work.actorId());
                    return new Sanction(
                            row.getId(),
                            row.getKind(),
                            row.getAt(),
                            names.get(row.getMemberId()),
                            own ? null : names.find(row.getById()),
                            row.getReason(),
                            row.getUntil(),
                            row.getAppeal(),
                            row.getAppealedAt(),
                            row.getRejection(),
                            row.getRejectedAt(),
                            own ? null : names.find(row.getRejectedBy()),
                            row.getLiftedAt(),
                            own ? null : names.find(row.getLiftedBy()),
                            row.getLiftReason());
                })
                .toList();
    }
}
