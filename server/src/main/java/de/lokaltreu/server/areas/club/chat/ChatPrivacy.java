package de.lokaltreu.server.areas.club.chat;

import static de.lokaltreu.server.schema.Tables.CLUB_CHATS;
import static de.lokaltreu.server.schema.Tables.CLUB_GUESTS;
import static de.lokaltreu.server.schema.Tables.CLUB_MESSAGES;
import static de.lokaltreu.server.schema.Tables.CLUB_PARTICIPANTS;
import static de.lokaltreu.server.schema.Tables.CLUB_REPORTS;

import de.lokaltreu.api.club.chat.ChatRoutes;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The chats' part in a guest's download and erasure, and in the clean-up. */
public final class ChatPrivacy {

    /** A picture is named by its route, where it can be fetched. */
    public record Written(
            UUID chatId,
            Instant sentAt,
            @Nullable String text,
            @Nullable String picture) {}

    private ChatPrivacy() {}

    /** Without fleeting messages, of which a download would be a copy. */
    public static List<Written> writtenByActor(UnitOfWork work) {
        return work.sql()
                .select(CLUB_MESSAGES.CHAT_ID, CLUB_MESSAGES.SENT_AT, CLUB_MESSAGES.WORDS, CLUB_MESSAGES.ID)
                .from(CLUB_MESSAGES)
                .where(CLUB_MESSAGES.SENDER_ID.eq(work.actorId()), CLUB_MESSAGES.GOES_AT.isNull())
                .orderBy(CLUB_MESSAGES.ID)
                .fetch(row -> new Written(
                        row.value1(),
                        row.value2(),
                        row.value3(),
                        row.value3() == null ? ChatRoutes.PICTURE.pathFor(row.value4()) : null));
    }

    /** What others wrote to the guest stays with them. */
    public static void erase(UnitOfWork work, UUID guestId) {
        Friendships.tellFriends(work, CLUB_GUESTS.ID.eq(guestId));
        MessageExpiry.delete(work, CLUB_MESSAGES.SENDER_ID.eq(guestId));
        List<UUID> chats = work.sql()
                .deleteFrom(CLUB_PARTICIPANTS)
                .where(CLUB_PARTICIPANTS.GUEST_ID.eq(guestId))
                .returningResult(CLUB_PARTICIPANTS.CHAT_ID)
                .fetch(CLUB_PARTICIPANTS.CHAT_ID);
        Chats.announce(work, chats);
        Chats.dropEmpty(work, CLUB_CHATS.ID.in(chats));
    }

    public static void deleteBefore(UnitOfWork work, Instant oldest) {
        MessageExpiry.delete(work, CLUB_MESSAGES.SENT_AT.lt(oldest));
        work.sql()
                .deleteFrom(CLUB_REPORTS)
                .where(CLUB_REPORTS.REPORTED_AT.lt(oldest))
                .execute();
    }
}
