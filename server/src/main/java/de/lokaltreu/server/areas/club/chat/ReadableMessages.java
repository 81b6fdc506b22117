package de.lokaltreu.server.areas.club.chat;

import static de.lokaltreu.server.schema.Tables.CLUB_CHATS;
import static de.lokaltreu.server.schema.Tables.CLUB_FLEETING_CONTENTS;
import static de.lokaltreu.server.schema.Tables.CLUB_MESSAGES;
import static de.lokaltreu.server.schema.Tables.CLUB_PARTICIPANTS;

import de.lokaltreu.api.club.chat.Message;
import de.lokaltreu.api.club.chat.MessageQuery;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.club.guests.GuestTie;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.routing.PageCursor;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.MemberNames;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SelectConditionStep;
import org.jooq.SelectFieldOrAsterisk;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The messages that the acting guest may read. Every look at a message's content goes through here. */
final class ReadableMessages {

    static final Field<String> WORDS = DSL.coalesce(CLUB_MESSAGES.WORDS, CLUB_FLEETING_CONTENTS.WORDS);
    static final Field<byte[]> JPEG = DSL.coalesce(CLUB_MESSAGES.JPEG, CLUB_FLEETING_CONTENTS.JPEG);

    private static final List<Field<?>> SHOWN = List.of(
            CLUB_MESSAGES.ID,
            CLUB_MESSAGES.CHAT_ID,
            CLUB_MESSAGES.NUMBER,
            CLUB_MESSAGES.SENDER_ID,
            CLUB_MESSAGES.SENT_AT,
            CLUB_MESSAGES.FLEETING_SECONDS,
            CLUB_MESSAGES.GOES_AT,
            WORDS);

    private ReadableMessages() {}

    /** What a chat shows. */
    static SelectConditionStep<Record> select(UnitOfWork work, Collection<? extends SelectFieldOrAsterisk> fields) {
        return selectWithBlocked(work, fields)
                .and(CLUB_MESSAGES.SENDER_ID.notIn(Friendships.tiedTo(DSL.val(work.actorId()), GuestTie.BLOCKED)));
    }

    /** The newest first. */
    static Page<Message> ofBlocked(UnitOfWork work, UUID senderId) {
        if (!Friendships.hasBlocked(work, senderId)) {
            throw Refusal.notFound();
        }
        return Page.whole(describe(
                work,
                selectWithBlocked(work, SHOWN)
                        .and(CLUB_MESSAGES.SENDER_ID.eq(senderId))
                        .orderBy(CLUB_MESSAGES.SENT_AT.desc(), CLUB_MESSAGES.ID.desc())
                        .limit(DSL.inline(PageCursor.PAGE_SIZE))
                        .fetch(),
                true));
    }

    /** A fleeting one is left out from its moment on, and where a restore has left it without content. */
    private static SelectConditionStep<Record> selectWithBlocked(
            UnitOfWork work, Collection<? extends SelectFieldOrAsterisk> fields) {
        return work.sql()
                .select(fields)
                .from(CLUB_PARTICIPANTS)
                .join(CLUB_MESSAGES)
                .on(
                        CLUB_MESSAGES.CHAT_ID.eq(CLUB_PARTICIPANTS.CHAT_ID),
                        CLUB_MESSAGES.NUMBER.gt(CLUB_PARTICIPANTS.JOINED_AFTER))
                .leftJoin(CLUB_FLEETING_CONTENTS)
                .on(CLUB_FLEETING_CONTENTS.MESSAGE_ID.eq(CLUB_MESSAGES.ID))
                .where(
                        CLUB_PARTICIPANTS.GUEST_ID.eq(work.actorId()),
                        CLUB_MESSAGES
                                .GOES_AT
                                .isNull()
                                .or(CLUB_MESSAGES
                                        .GOES_AT
                                        .gt(work.now())
                                        .and(CLUB_FLEETING_CONTENTS.MESSAGE_ID.isNotNull())));
    }

    /** Also one of a blocked guest, which can still be reported. */
    static Record one(UnitOfWork work, UUID id, Field<?>... fields) {
        return selectWithBlocked(work, List.of(fields))
                .and(CLUB_MESSAGES.ID.eq(id))
                .fetchOptional()
                .orElseThrow(Refusal::notFound);
    }

    static Binary picture(UnitOfWork work, UUID id) {
        return asPicture(one(work, id, JPEG).get(JPEG));
    }

    static Binary asPicture(byte @Nullable [] jpeg) {
        if (jpeg == null) {
            throw Refusal.notFound();
        }
        return new Binary("image/jpeg", jpeg);
    }

    static Page<Message> page(UnitOfWork work, UUID chatId, MessageQuery query) {
        if (!work.sql().fetchExists(CLUB_CHATS, CLUB_CHATS.ID.eq(chatId), Chats.ofGuest(work.actorId()))) {
            throw Refusal.notFound();
        }
        if (query.cursor() != null && !query.cursor().matches("\\d{1,9}")) {
            throw Refusal.invalid("cursor", "must be the next of an earlier page");
        }
        boolean forwards = query.after() != null;
        Integer edge = query.cursor() == null ? query.after() : Integer.valueOf(query.cursor());
        Condition beyond = edge == null
                ? DSL.noCondition()
                : forwards ? CLUB_MESSAGES.NUMBER.gt(edge) : CLUB_MESSAGES.NUMBER.lt(edge);
        List<Message> found = describe(
                work,
                select(work, SHOWN)
                        .and(CLUB_MESSAGES.CHAT_ID.eq(chatId))
                        .and(beyond)
                        .orderBy(forwards ? CLUB_MESSAGES.NUMBER.asc() : CLUB_MESSAGES.NUMBER.desc())
                        .limit(DSL.inline(PageCursor.PAGE_SIZE + 1))
                        .fetch(),
                true);
        return found.size() <= PageCursor.PAGE_SIZE
                ? Page.whole(found)
                : new Page<>(
                        found.subList(0, PageCursor.PAGE_SIZE),
                        String.valueOf(found.get(PageCursor.PAGE_SIZE - 1).number()));
    }

    /** A preview would show a fleeting text without starting its time. */
    static Optional<Message> preview(UnitOfWork work, UUID chatId) {
        return describe(
                        work,
                        select(work, SHOWN)
                                .and(CLUB_MESSAGES.CHAT_ID.eq(chatId))
                                .orderBy(CLUB_MESSAGES.NUMBER.desc())
                                .limit(DSL.inline(1))
                                .fetch(),
                        false)
                .stream()
                .findFirst();
    }

    static Map<UUID, Integer> unread(UnitOfWork work, UUID... chatIds) {
        return select(work, List.of(CLUB_MESSAGES.CHAT_ID, DSL.count()))
                .and(CLUB_PARTICIPANTS.CHAT_ID.eq(DSL.any(chatIds)))
                .and(CLUB_MESSAGES.NUMBER.gt(CLUB_PARTICIPANTS.SEEN_UP_TO))
                .and(CLUB_MESSAGES.SENDER_ID.ne(work.actorId()))
                .groupBy(CLUB_MESSAGES.CHAT_ID)
                .fetchMap(CLUB_MESSAGES.CHAT_ID, DSL.count());
    }

    private static List<Message> describe(UnitOfWork work, List<Record> rows, boolean withFleetingText) {
        MemberNames senders = MemberNames.in(work, rows, CLUB_MESSAGES.SENDER_ID);
        return rows.stream()
                .map(row -> new Message(
                        row.get(CLUB_MESSAGES.ID),
                        row.get(CLUB_MESSAGES.NUMBER),
                        senders.get(row.get(CLUB_MESSAGES.SENDER_ID)),
                        row.get(CLUB_MESSAGES.SENT_AT),
                        withFleetingText || row.get(CLUB_MESSAGES.GOES_AT) == null ? row.get(WORDS) : null,
                        row.get(WORDS) == null,
                        row.get(CLUB_MESSAGES.FLEETING_SECONDS),
                        row.get(CLUB_MESSAGES.GOES_AT)))
                .toList();
    }
}
