package de.lokaltreu.server.areas.club.chat;

import static de.lokaltreu.server.schema.Tables.CLUB_CHATS;
import static de.lokaltreu.server.schema.Tables.CLUB_PARTICIPANTS;
import static de.lokaltreu.server.schema.Tables.CLUB_TIES;
import static de.lokaltreu.server.schema.Tables.MEMBERS;

import de.lokaltreu.api.club.chat.Chat;
import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.club.guests.GuestTie;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.routing.PageCursor;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.ClubChatsRecord;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jooq.impl.DSL;

/** The acting guest's chats. */
final class ChatList {

    private ChatList() {}

    static Page<Chat> page(UnitOfWork work, PageQuery query) {
        Page<ClubChatsRecord> rows = PageCursor.newestFirst(
                work.sql().selectFrom(CLUB_CHATS).where(Chats.ofGuest(work.actorId())),
                query.cursor(),
                CLUB_CHATS.ACTIVE_AT,
                CLUB_CHATS.ID);
        return new Page<>(describe(work, rows.items()), rows.next());
    }

    static Chat one(UnitOfWork work, UUID id) {
        return describe(work, work.sql().fetch(CLUB_CHATS, CLUB_CHATS.ID.eq(id), Chats.ofGuest(work.actorId())))
                .stream()
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    private static List<Chat> describe(UnitOfWork work, List<ClubChatsRecord> chats) {
        if (chats.isEmpty()) {
            return List.of();
        }
        UUID[] ids = chats.stream().map(ClubChatsRecord::getId).toArray(UUID[]::new);
        Map<UUID, List<Chat.Participant>> participants = work.sql()
                .select(
                        CLUB_PARTICIPANTS.CHAT_ID,
                        MEMBERS.ID,
                        MEMBERS.DISPLAY_NAME,
                        CLUB_PARTICIPANTS.JOINED_AFTER,
                        // Whoever has blocked the guest is not shown her messages, however far he has read.
                        DSL.when(
                                        DSL.val(work.actorId())
                                                .in(Friendships.tiedTo(CLUB_PARTICIPANTS.GUEST_ID, GuestTie.BLOCKED)),
                                        CLUB_PARTICIPANTS.JOINED_AFTER)
                                .otherwise(CLUB_PARTICIPANTS.SEEN_UP_TO))
                .from(CLUB_PARTICIPANTS)
                .join(MEMBERS)
                .on(MEMBERS.ID.eq(CLUB_PARTICIPANTS.GUEST_ID))
                .where(CLUB_PARTICIPANTS.CHAT_ID.eq(DSL.any(ids)))
                .orderBy(MEMBERS.DISPLAY_NAME)
                .fetchGroups(
                        CLUB_PARTICIPANTS.CHAT_ID,
                        row -> new Chat.Participant(
                                new Person(row.value2(), row.value3()), row.value4(), row.value5()));
        Map<UUID, Integer> unread = ReadableMessages.unread(work, ids);
        Set<UUID> friends = work.sql()
                .fetch(Friendships.tiedTo(DSL.val(work.actorId()), GuestTie.FRIEND))
                .intoSet(CLUB_TIES.OTHER_ID);
        return chats.stream()
                .map(chat -> new Chat(
                        chat.getId(),
                        chat.getName(),
                        participants.getOrDefault(chat.getId(), List.of()),
                        ReadableMessages.preview(work, chat.getId()).orElse(null),
                        unread.getOrDefault(chat.getId(), 0),
                        chat.getRemovals(),
                        chat.getName() != null
                                || Chats.partner(work, chat)
                                        .filter(friends::contains)
                                        .isPresent()))
                .toList();
    }
}
