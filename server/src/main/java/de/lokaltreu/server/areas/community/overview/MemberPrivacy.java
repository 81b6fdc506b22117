package de.lokaltreu.server.areas.community.overview;

import static de.lokaltreu.server.schema.Tables.EMAIL_FLAGS;
import static de.lokaltreu.server.schema.Tables.STANDINGS;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.community.Application;
import de.lokaltreu.api.community.Attempt;
import de.lokaltreu.api.community.CreditEntry;
import de.lokaltreu.api.community.Invite;
import de.lokaltreu.api.community.InviteQuery;
import de.lokaltreu.api.community.MemberFile;
import de.lokaltreu.api.community.Sanction;
import de.lokaltreu.api.community.Standing;
import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.community.invites.InviteList;
import de.lokaltreu.server.areas.community.invites.InviteRights;
import de.lokaltreu.server.areas.community.joining.AttemptLog;
import de.lokaltreu.server.areas.community.rules.Moderators;
import de.lokaltreu.server.areas.community.sanctions.SanctionList;
import de.lokaltreu.server.areas.community.standing.CreditLedger;
import de.lokaltreu.server.areas.community.tree.InviteTree;
import de.lokaltreu.server.areas.community.verification.Applications;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.accounts.Emails;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The community's part in a member's download and erasure. */
public final class MemberPrivacy {
    record Download(
            Standing standing,
            @Nullable String joinedWith,
            @Nullable Instant verifiedAt,
            List<CreditEntry> credits,
            List<Invite> invites,
            List<Application> applications,
            List<String> reviewersNotes,
            List<Sanction> suspensions,
            List<Attempt> attempts,
            List<String> flags) {}

    private MemberPrivacy() {}

    public static Optional<Object> exportActor(UnitOfWork work, URI publicUrl) {
        UUID id = work.actorId();
        String email = Emails.ofAccount(work, id);
        return work.sql()
                .fetchOptional(STANDINGS, STANDINGS.MEMBER_ID.eq(id))
                .map(row -> new Download(
                        ShowMember.own(work),
                        row.getCode(),
                        row.getVerifiedAt(),
                        allPages(cursor -> CreditLedger.page(work, id, new PageQuery(cursor))),
                        allPages(cursor -> InviteList.own(work, new InviteQuery(cursor, null, null, null), publicUrl)),
                        Applications.of(work, id),
                        Stream.concat(
                                        Applications.notesOnActor(work).stream(),
                                        MemberNotes.on(work, id).stream().map(MemberFile.Note::text))
                                .toList(),
                        SanctionList.of(work, id, DSL.noCondition()),
                        AttemptLog.by(work, email),
                        work.sql()
                                .fetch(EMAIL_FLAGS, EMAIL_FLAGS.EMAIL.eq(email))
                                .map(flag -> requireNonNullElse(flag.getReason(), ""))));
    }

    private static <T> List<T> allPages(Function<@Nullable String, Page<T>> read) {
        return Stream.iterate(
                        read.apply(null),
                        Objects::nonNull,
                        page -> page.next() == null ? null : read.apply(page.next()))
                .flatMap(page -> page.items().stream())
                .toList();
    }

    /** The rest hangs on the member's row. What restrains the member is kept. */
    public static void erase(UnitOfWork work, UUID id) {
        work.sql().fetchOptional(STANDINGS, STANDINGS.MEMBER_ID.eq(id)).ifPresent(row -> {
            String email = Emails.ofAccount(work, id);
            MemberRestraints.keep(work, row);
            InviteRights.closeAllOf(work, id);
            InviteTree.moveChildrenUp(work, row);
            AttemptLog.forget(work, email);
            work.sql()
                    .deleteFrom(EMAIL_FLAGS)
                    .where(EMAIL_FLAGS.EMAIL.eq(email))
                    .execute();
            Moderators.tell(work);
        });
    }
}
