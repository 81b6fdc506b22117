package de.lokaltreu.server.areas.community.standing;

import static de.lokaltreu.server.schema.Tables.CREDIT_ENTRIES;

import de.lokaltreu.api.community.CommunityAuditAction;
import de.lokaltreu.api.community.CommunityError;
import de.lokaltreu.api.community.CreditAdjustment;
import de.lokaltreu.api.community.CreditEntry;
import de.lokaltreu.api.community.CreditEntry.CreditCause;
import de.lokaltreu.api.community.CreditEntry.CreditKind;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.community.rules.Moderators;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.routing.PageCursor;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.MemberNames;
import de.lokaltreu.server.platform.members.Members;
import de.lokaltreu.server.platform.members.Notices;
import de.lokaltreu.server.schema.tables.records.CreditEntriesRecord;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jooq.Field;
import org.jooq.Record2;
import org.jooq.Select;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Members' invite credits. The sum on a member's row changes only here, in one statement with its entry. */
public final class CreditLedger {
    private static final String BOOK = """
            WITH due (member_id, amount) AS ({0}),
                 booked AS (
                   UPDATE standings SET credits = credits + due.amount FROM due
                   WHERE standings.member_id = due.member_id AND due.amount <> 0 AND credits + due.amount >= 0
                   RETURNING due.member_id, due.amount)
            INSERT INTO credit_entries (id, member_id, amount, at, kind, cause, cause_id, reason, by_id)
            SELECT {1}, member_id, amount, {2}, {3}, {4}, {5}, {6}, {7} FROM booked
            """;

    /** {@code causeId} names an invite or a season, for which each kind of entry is made once at most. */
    public record Why(
            CreditKind kind,
            CreditCause cause,
            @Nullable UUID causeId,
            @Nullable String reason) {}

    private CreditLedger() {}

    /** Refuses what would leave fewer than none. */
    public static void book(UnitOfWork work, UUID memberId, int amount, Why why) {
        if (book(work, DSL.select(DSL.val(memberId), DSL.val(amount)), DSL.val(Ids.next()), why) == 0) {
            throw Refusal.of(CommunityError.NO_INVITE_CREDITS);
        }
        Moderators.tellWith(work, memberId);
    }

    /** For a caller that has the tenant to itself. */
    static void bookAll(UnitOfWork work, Select<Record2<UUID, Integer>> amounts, Why why) {
        book(work, amounts, DSL.uuid(), why);
    }

    private static int book(UnitOfWork work, Select<Record2<UUID, Integer>> amounts, Field<UUID> id, Why why) {
        return work.sql()
                .execute(
                        BOOK,
                        amounts,
                        id,
                        DSL.val(work.now()),
                        DSL.val(why.kind(), CREDIT_ENTRIES.KIND),
                        DSL.val(why.cause(), CREDIT_ENTRIES.CAUSE),
                        DSL.val(why.causeId(), CREDIT_ENTRIES.CAUSE_ID),
                        DSL.val(why.reason(), CREDIT_ENTRIES.REASON),
                        DSL.val(work.actor().id(), CREDIT_ENTRIES.BY_ID));
    }

    public static void adjust(UnitOfWork work, UUID memberId, CreditAdjustment adjustment) {
        MemberStanding.lock(work, memberId);
        if (adjustment.amount() == 0) {
            throw Refusal.invalid("amount", Expectation.NOT_ZERO);
        }
        String reason = adjustment.reason().strip();
        book(work, memberId, adjustment.amount(), new Why(CreditKind.ADJUSTED, CreditCause.ADMIN, null, reason));
        Notices.tell(
                work,
                memberId,
                NoticeKind.CREDITS_CHANGED,
                String.format(Locale.ROOT, "%+d", adjustment.amount()),
                reason);
        work.audit(CommunityAuditAction.CREDITS_ADJUSTED, memberId);
    }

    public static Page<CreditEntry> page(UnitOfWork work, UUID memberId, PageQuery query) {
        Members.read(work, memberId);
        Page<CreditEntriesRecord> page = PageCursor.newestFirst(
                work.sql().selectFrom(CREDIT_ENTRIES).where(CREDIT_ENTRIES.MEMBER_ID.eq(memberId)),
                query.cursor(),
                CREDIT_ENTRIES.AT,
                CREDIT_ENTRIES.ID);
        // A member is not told which moderator has acted.
        MemberNames names = MemberStanding.acting(work).isAdmin()
                ? MemberNames.in(work, page.items(), CREDIT_ENTRIES.BY_ID)
                : MemberNames.of(work, List.of(memberId));
        return page.map(row -> new CreditEntry(
                row.getId(),
                row.getAt(),
                row.getKind(),
                row.getAmount(),
                row.getCause(),
                names.find(row.getById()),
                row.getReason()));
    }
}
