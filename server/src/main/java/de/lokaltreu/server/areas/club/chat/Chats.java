package de.lokaltreu.server.areas.club.chat;

import static de.lokaltreu.server.schema.Tables.CLUB_CHATS;
import static de.lokaltreu.server.schema.Tables.CLUB_PARTICIPANTS;

import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.chat.Chat;
import de.lokaltreu.api.club.chat.NewChat;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.TypedText;
import de.lokaltreu.server.schema.tables.records.ClubChatsRecord;
import de.lokaltreu.server.schema.tables.records.ClubParticipantsRecord;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** Opens chats, and keeps who takes part in them. */
final class Chats {

    private Chats() {}

    static UUID open(UnitOfWork work, NewChat wanted) {
        work.locks().tenantShared();
        List<UUID> friends = wanted.with().stream().distinct().toList();
        if (friends.isEmpty() || friends.size() > (wanted.name() == null ? 1 : Chat.MAX_PARTICIPANTS - 1)) {
            throw Refusal.invalid(
                    "with",
                    "must name one friend, or up to " + (Chat.MAX_PARTICIPANTS - 1) + " for a group with a name");
        }
        friends.forEach(friend -> requireFriend(work, friend));
        var chat = new ClubChatsRecord();
        chat.setId(Ids.next());
        chat.setActiveAt(work.now());
        if (wanted.name() == null) {
            // As text, since Java orders UUIDs otherwise than the database.
            List<UUID> pair = Stream.of(work.actorId(), friends.get(0))
                    .sorted(Comparator.comparing(UUID::toString))
                    .toList();
            chat.setFirstId(pair.get(0));
            chat.setSecondId(pair.get(1));
        } else {
            chat.setName(TypedText.name(wanted.name(), "name"));
        }
        if (work.sql().insertInto(CLUB_CHATS).set(chat).onConflictDoNothing().execute() == 0) {
            return work.sql()
                    .fetchSingle(
                            CLUB_CHATS,
                            CLUB_CHATS.FIRST_ID.eq(chat.getFirstId()),
                            CLUB_CHATS.SECOND_ID.eq(chat.getSecondId()))
                    .getId();
        }
        Stream.concat(Stream.of(work.actorId()), friends.stream()).forEach(guest -> seat(work, chat.getId(), guest, 0));
        announce(work, List.of(chat.getId()));
        return chat.getId();
    }

    static void add(UnitOfWork work, UUID id, UUID friend) {
        ClubChatsRecord chat = holdGroup(work, id);
        requireFriend(work, friend);
        seat(work, id, friend, chat.getLastNumber());
        if (work.sql().fetchCount(CLUB_PARTICIPANTS, CLUB_PARTICIPANTS.CHAT_ID.eq(id)) > Chat.MAX_PARTICIPANTS) {
            throw Refusal.of(ClubError.CHAT_FULL);
        }
        announce(work, List.of(id));
    }

    /** Their messages stay, until the last one has left. */
    static None leave(UnitOfWork work, UUID id) {
        holdGroup(work, id);
        announce(work, List.of(id));
        work.sql()
                .deleteFrom(CLUB_PARTICIPANTS)
                .where(CLUB_PARTICIPANTS.CHAT_ID.eq(id), CLUB_PARTICIPANTS.GUEST_ID.eq(work.actorId()))
                .execute();
        MessageExpiry.startWhereSeen(work, CLUB_CHATS.ID.eq(id));
        dropEmpty(work, CLUB_CHATS.ID.eq(id));
        return None.NONE;
    }

    /** Until the commit, nobody else changes this chat of the actor's. So its messages commit in the order of their numbers. */
    static ClubChatsRecord hold(UnitOfWork work, UUID id) {
        work.locks().tenantShared();
        return work.sql()
                .selectFrom(CLUB_CHATS)
                .where(CLUB_CHATS.ID.eq(id), ofGuest(work.actorId()))
                .forNoKeyUpdate()
                .fetchOptional()
                .orElseThrow(Refusal::notFound);
    }

    static Condition ofGuest(UUID guestId) {
        return CLUB_CHATS.ID.in(DSL.select(CLUB_PARTICIPANTS.CHAT_ID)
                .from(CLUB_PARTICIPANTS)
                .where(CLUB_PARTICIPANTS.GUEST_ID.eq(guestId)));
    }

    /** Empty in a group, and where the other one has left the club. */
    static Optional<UUID> partner(UnitOfWork work, ClubChatsRecord chat) {
        return Optional.ofNullable(work.actorId().equals(chat.getFirstId()) ? chat.getSecondId() : chat.getFirstId());
    }

    static void requireFriend(UnitOfWork work, UUID other) {
        if (!Friendships.areFriends(work, other)) {
            throw Refusal.of(ClubError.NOT_FRIENDS);
        }
    }

    static void dropEmpty(UnitOfWork work, Condition among) {
        work.sql()
                .deleteFrom(CLUB_CHATS)
                .where(among)
                .andNotExists(
                        DSL.selectOne().from(CLUB_PARTICIPANTS).where(CLUB_PARTICIPANTS.CHAT_ID.eq(CLUB_CHATS.ID)))
                .execute();
    }

    /** Has those who show these chats read their messages again. */
    static void noteRemovals(UnitOfWork work, Collection<UUID> ids) {
        if (!ids.isEmpty()) {
            work.sql()
                    .update(CLUB_CHATS)
                    .set(CLUB_CHATS.REMOVALS, CLUB_CHATS.REMOVALS.plus(1))
                    .where(CLUB_CHATS.ID.eq(DSL.any(ids.toArray(UUID[]::new))))
                    .execute();
            announce(work, ids);
        }
    }

    static void announce(UnitOfWork work, Collection<UUID> ids) {
        work.sql()
                .fetch(CLUB_PARTICIPANTS, CLUB_PARTICIPANTS.CHAT_ID.eq(DSL.any(ids.toArray(UUID[]::new))))
                .forEach(seat -> work.afterCommit()
                        .announce(
                                Topic.member(work.tenantId(), seat.getGuestId()),
                                ClubLiveEvent.CHAT_CHANGED,
                                seat.getChatId()));
    }

    private static ClubChatsRecord holdGroup(UnitOfWork work, UUID id) {
        ClubChatsRecord chat = hold(work, id);
        if (chat.getName() == null) {
            throw Refusal.invalid("id", "must be a group's");
        }
        return chat;
    }

    private static void seat(UnitOfWork work, UUID id, UUID guest, int after) {
        work.sql()
                .insertInto(CLUB_PARTICIPANTS)
                .set(new ClubParticipantsRecord(id, guest, work.tenantId(), after, after))
                .onConflictDoNothing()
                .execute();
    }
}
