package de.lokaltreu.server.areas.club.chat;

import static de.lokaltreu.server.schema.Tables.CLUB_CHATS;
import static de.lokaltreu.server.schema.Tables.CLUB_DRAFTS;
import static de.lokaltreu.server.schema.Tables.CLUB_MESSAGES;
import static de.lokaltreu.server.schema.Tables.CLUB_PARTICIPANTS;

import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.chat.Draft;
import de.lokaltreu.api.club.chat.NewMessage;
import de.lokaltreu.api.club.chat.Sent;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.areas.club.guests.GuestTie;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.pictures.PictureScaler;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.TypedText;
import de.lokaltreu.server.platform.messaging.push.PushOutbox;
import de.lokaltreu.server.schema.tables.records.ClubChatsRecord;
import de.lokaltreu.server.schema.tables.records.ClubDraftsRecord;
import de.lokaltreu.server.schema.tables.records.ClubFleetingContentsRecord;
import de.lokaltreu.server.schema.tables.records.ClubMessagesRecord;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jooq.Record;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.impl.DSL;

/** Sends, sees and deletes messages. None of it is audited, since the log would tell admins who talks to whom. */
final class ChatMessages {

    private static final int MAX_EDGE = 1280;
    private static final Duration DRAFT_KEPT = Duration.ofHours(1);

    private ChatMessages() {}

    static Draft prepare(UnitOfWork work, Binary upload) {
        var draft = new ClubDraftsRecord(
                work.tenantId(),
                work.actorId(),
                Ids.next(),
                PictureScaler.toJpeg(upload.bytes(), MAX_EDGE),
                work.now().plus(DRAFT_KEPT));
        work.locks().tenantShared();
        work.sql()
                .insertInto(CLUB_DRAFTS)
                .set(draft)
                .onConflict(CLUB_DRAFTS.TENANT_ID, CLUB_DRAFTS.GUEST_ID)
                .doUpdate()
                .setAllToExcluded()
                .execute();
        return new Draft(draft.getId());
    }

    static Sent send(UnitOfWork work, UUID chatId, NewMessage wanted) {
        ClubChatsRecord chat = Chats.hold(work, chatId);
        if ((wanted.text() == null) == (wanted.pictureId() == null)) {
            throw Refusal.invalid("text", "or pictureId is required, and not both");
        }
        if (chat.getName() == null) {
            Chats.requireFriend(work, Chats.partner(work, chat).orElseThrow(() -> Refusal.of(ClubError.NOT_FRIENDS)));
        }
        String words = TypedText.orNull(wanted.text());
        byte[] jpeg = wanted.pictureId() == null ? null : takeDraft(work, wanted.pictureId());
        var message = new ClubMessagesRecord(
                Ids.next(),
                work.tenantId(),
                chatId,
                chat.getLastNumber() + 1,
                work.actorId(),
                work.now(),
                null,
                null,
                wanted.fleetingSeconds(),
                null);
        if (wanted.fleetingSeconds() == null) {
            message.setWords(words);
            message.setJpeg(jpeg);
            work.insert(message);
        } else {
            message.setGoesAt(work.now().plus(MessageExpiry.LONGEST));
            work.sql().executeInsert(message);
            work.insert(new ClubFleetingContentsRecord(message.getId(), work.tenantId(), words, jpeg));
        }
        work.sql()
                .update(CLUB_CHATS)
                .set(CLUB_CHATS.LAST_NUMBER, message.getNumber())
                .set(CLUB_CHATS.ACTIVE_AT, work.now())
                .where(CLUB_CHATS.ID.eq(chatId))
                .execute();
        PushOutbox.to(work, upToDate(work, message), NoticeKind.NEW_MESSAGE, List.of(), "chat/" + chatId);
        Chats.announce(work, List.of(chatId));
        return new Sent(message.getId(), message.getNumber());
    }

    static void see(UnitOfWork work, UUID chatId, int upTo) {
        int seen = Math.min(upTo, Chats.hold(work, chatId).getLastNumber());
        if (work.sql()
                        .update(CLUB_PARTICIPANTS)
                        .set(CLUB_PARTICIPANTS.SEEN_UP_TO, seen)
                        .where(
                                CLUB_PARTICIPANTS.CHAT_ID.eq(chatId),
                                CLUB_PARTICIPANTS.GUEST_ID.eq(work.actorId()),
                                CLUB_PARTICIPANTS.SEEN_UP_TO.lt(seen))
                        .execute()
                > 0) {
            MessageExpiry.startWhereSeen(work, CLUB_CHATS.ID.eq(chatId));
            Chats.announce(work, List.of(chatId));
        }
    }

    static None delete(UnitOfWork work, UUID id) {
        Record message = ReadableMessages.one(work, id, CLUB_MESSAGES.CHAT_ID, CLUB_MESSAGES.SENDER_ID);
        if (!message.get(CLUB_MESSAGES.SENDER_ID).equals(work.actorId())) {
            throw Refusal.of(CoreError.FORBIDDEN, "Only its sender deletes a message");
        }
        UUID chatId = Chats.hold(work, message.get(CLUB_MESSAGES.CHAT_ID)).getId();
        work.sql().deleteFrom(CLUB_MESSAGES).where(CLUB_MESSAGES.ID.eq(id)).execute();
        Chats.noteRemovals(work, List.of(chatId));
        return None.NONE;
    }

    private static byte[] takeDraft(UnitOfWork work, UUID id) {
        return work.sql()
                .deleteFrom(CLUB_DRAFTS)
                .where(
                        CLUB_DRAFTS.GUEST_ID.eq(work.actorId()),
                        CLUB_DRAFTS.ID.eq(id),
                        CLUB_DRAFTS.GOES_AT.gt(work.now()))
                .returningResult(CLUB_DRAFTS.JPEG)
                .fetchOptional(CLUB_DRAFTS.JPEG)
                .orElseThrow(() -> Refusal.invalid("pictureId", "must be that of the picture prepared last"));
    }

    /** Those for whom this is the sender's first unseen message. A push says no more than that there is one. */
    private static Select<Record1<UUID>> upToDate(UnitOfWork work, ClubMessagesRecord message) {
        return DSL.select(CLUB_PARTICIPANTS.GUEST_ID)
                .from(CLUB_PARTICIPANTS)
                .where(
                        CLUB_PARTICIPANTS.CHAT_ID.eq(message.getChatId()),
                        CLUB_PARTICIPANTS.GUEST_ID.ne(work.actorId()),
                        DSL.val(work.actorId()).notIn(Friendships.tiedTo(CLUB_PARTICIPANTS.GUEST_ID, GuestTie.BLOCKED)),
                        DSL.notExists(DSL.selectOne()
                                .from(CLUB_MESSAGES)
                                .where(
                                        CLUB_MESSAGES.CHAT_ID.eq(message.getChatId()),
                                        CLUB_MESSAGES.SENDER_ID.eq(work.actorId()),
                                        CLUB_MESSAGES.NUMBER.gt(CLUB_PARTICIPANTS.SEEN_UP_TO),
                                        CLUB_MESSAGES.NUMBER.lt(message.getNumber()))));
    }
}
