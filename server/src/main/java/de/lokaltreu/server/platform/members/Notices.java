package de.lokaltreu.server.platform.members;

import static de.lokaltreu.server.schema.Tables.ACCOUNTS;
import static de.lokaltreu.server.schema.Tables.MEMBERS;
import static de.lokaltreu.server.schema.Tables.NOTICES;

import de.lokaltreu.api.live.CoreLiveEvent;
import de.lokaltreu.api.members.Notice;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.api.members.NoticeQuery;
import de.lokaltreu.api.members.NoticesRead;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.routing.PageCursor;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.messaging.mail.MailOutbox;
import de.lokaltreu.server.platform.messaging.mail.MailTemplate;
import de.lokaltreu.server.platform.messaging.push.PushOutbox;
import de.lokaltreu.server.schema.tables.records.NoticesRecord;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.impl.DSL;

/** Tells members something. It commits with the work that gives the reason. */
public final class Notices {
    private static final Duration MAIL_TRIED_FOR = Duration.ofDays(3);

    private Notices() {}

    public static void tell(UnitOfWork work, UUID memberId, NoticeKind kind, String... words) {
        work.insert(new NoticesRecord(Ids.next(), work.tenantId(), memberId, work.now(), kind.name(), words, false));
        Members.changed(work, memberId);
        PushOutbox.to(work, DSL.select(DSL.val(memberId)), kind, List.of(words));
        if (kind.isMailed()) {
            Members.confirmedEmail(work, memberId).ifPresent(email -> MailOutbox.to(work, email, letter(kind, words)));
        }
    }

    /** The owner too. */
    public static void tellAdmins(UnitOfWork work, NoticeKind kind, String... words) {
        work.sql().fetch(Members.adminIds(work)).forEach(admin -> tell(work, admin.value1(), kind, words));
    }

    /** One statement, however many there are. Every member's open page reads afresh. */
    public static void tellAll(UnitOfWork work, Select<Record1<UUID>> memberIds, NoticeKind kind, String... words) {
        Condition told = MEMBERS.ID.in(memberIds);
        work.sql()
                .insertInto(NOTICES, NOTICES.ID, NOTICES.MEMBER_ID, NOTICES.AT, NOTICES.KIND, NOTICES.WORDS)
                .select(DSL.select(DSL.uuid(), MEMBERS.ID, DSL.val(work.now()), DSL.val(kind.name()), DSL.val(words))
                        .from(MEMBERS)
                        .where(told))
                .execute();
        if (kind.isMailed()) {
            MailOutbox.toAll(
                    work,
                    DSL.select(ACCOUNTS.EMAIL)
                            .from(MEMBERS)
                            .join(ACCOUNTS)
                            .on(ACCOUNTS.ID.eq(MEMBERS.ID))
                            .where(told, Members.EMAIL_CONFIRMED),
                    letter(kind, words));
        }
        PushOutbox.to(work, memberIds, kind, List.of(words));
        work.afterCommit().announce(Topic.membersOf(work.tenantId()), CoreLiveEvent.MEMBER_CHANGED, null);
    }

    /** Marks these members' notices of some kinds as read, since what they say is over. */
    public static void settle(UnitOfWork work, List<UUID> memberIds, NoticeKind... kinds) {
        settle(
                work,
                NOTICES.MEMBER_ID.eq(DSL.any(memberIds.toArray(UUID[]::new))),
                NOTICES.KIND.in(Stream.of(kinds).map(NoticeKind::name).toList()));
    }

    /** The same for the one that was told with these words. */
    public static void settle(UnitOfWork work, UUID memberId, NoticeKind kind, String... words) {
        settle(
                work,
                NOTICES.MEMBER_ID.eq(memberId),
                NOTICES.KIND.eq(kind.name()).and(NOTICES.WORDS.eq(DSL.cast(words, NOTICES.WORDS))));
    }

    private static void settle(UnitOfWork work, Condition whose, Condition which) {
        work.sql()
                .update(NOTICES)
                .set(NOTICES.READ, true)
                .where(whose, which, NOTICES.READ.isFalse())
                .returningResult(NOTICES.MEMBER_ID)
                .fetchSet(NOTICES.MEMBER_ID)
                .forEach(member -> Members.changed(work, member));
    }

    /** Takes a name out of notices that have been written. */
    public static void replaceWords(UnitOfWork work, String pattern, String replacement, NoticeKind... kinds) {
        work.sql()
                .update(NOTICES)
                .set(
                        NOTICES.WORDS,
                        DSL.field(
                                "ARRAY(SELECT regexp_replace(word, {1}, {2}, 'g') FROM unnest({0}) WITH ORDINALITY AS words (word, place) ORDER BY place)",
                                NOTICES.WORDS.getDataType(), NOTICES.WORDS, DSL.val(pattern), DSL.val(replacement)))
                .where(NOTICES.KIND.in(Stream.of(kinds).map(NoticeKind::name).toList()))
                .execute();
    }

    public static MailTemplate letter(NoticeKind kind, String... words) {
        List<String> plain = Stream.of(words).map(MailTemplate::oneLine).toList();
        return new MailTemplate(kind::title, locale -> kind.text(locale, plain), MAIL_TRIED_FOR);
    }

    static Page<Notice> page(UnitOfWork work, NoticeQuery query) {
        Locale locale = query.language() != null && query.language().startsWith("en") ? Locale.ENGLISH : Locale.GERMAN;
        return PageCursor.newestFirst(
                        work.sql().selectFrom(NOTICES).where(own(work)), query.cursor(), NOTICES.AT, NOTICES.ID)
                .map(row -> describe(row, locale));
    }

    public static List<Notice> all(UnitOfWork work) {
        return work.sql()
                .selectFrom(NOTICES)
                .where(own(work))
                .orderBy(NOTICES.AT, NOTICES.ID)
                .fetch(row -> describe(row, Locale.GERMAN));
    }

    private static Notice describe(NoticesRecord row, Locale locale) {
        NoticeKind kind = NoticeKind.valueOf(row.getKind());
        return new Notice(
                row.getId(),
                row.getAt(),
                row.getKind(),
                kind.title(locale),
                kind.text(locale, List.of(row.getWords())),
                row.getRead());
    }

    static int unread(UnitOfWork work) {
        return work.sql().fetchCount(NOTICES, own(work), NOTICES.READ.isFalse());
    }

    static None markRead(UnitOfWork work, NoticesRead read) {
        NoticesRecord newest = work.sql()
                .fetchOptional(NOTICES, own(work), NOTICES.ID.eq(read.upTo()))
                .orElseThrow(Refusal::notFound);
        int marked = work.sql()
                .update(NOTICES)
                .set(NOTICES.READ, true)
                .where(
                        own(work),
                        NOTICES.READ.isFalse(),
                        DSL.row(NOTICES.AT, NOTICES.ID).le(newest.getAt(), newest.getId()))
                .execute();
        if (marked > 0) {
            Members.changed(work, work.actorId());
        }
        return None.NONE;
    }

    private static Condition own(UnitOfWork work) {
        return NOTICES.MEMBER_ID.eq(work.actorId());
    }
}
