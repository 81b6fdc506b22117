package de.lokaltreu.server.areas.club.chat;

import static de.lokaltreu.server.schema.Tables.CLUB_GUESTS;
import static de.lokaltreu.server.schema.Tables.CLUB_TIES;

import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.calendar.Ages;
import de.lokaltreu.api.club.chat.Friends;
import de.lokaltreu.api.club.chat.Sharing;
import de.lokaltreu.api.club.chat.Status;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.api.restraints.RestraintKind;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.TypedCodes;
import de.lokaltreu.server.areas.club.guests.GuestStatus;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.areas.club.guests.GuestTie;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.Notices;
import de.lokaltreu.server.platform.restore.BackupRequests;
import de.lokaltreu.server.platform.restraints.Restraints;
import de.lokaltreu.server.schema.tables.records.ClubTiesRecord;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record1;
import org.jooq.Result;
import org.jooq.Select;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Who is whose friend, by consent, and who has blocked whom. Each change is made by the acting guest. */
public final class Friendships {

    private Friendships() {}

    public static Friends show(UnitOfWork work, GuestStatus guest) {
        Result<ClubTiesRecord> ties = work.sql()
                .fetch(
                        CLUB_TIES,
                        CLUB_TIES
                                .GUEST_ID
                                .eq(guest.id())
                                .or(CLUB_TIES.OTHER_ID.eq(guest.id()).and(is(GuestTie.ASKED))));
        List<GuestStatus> others = ties.isEmpty()
                ? List.of()
                : GuestStatuses.all(
                        work,
                        CLUB_GUESTS.ID.eq(DSL.any(ties.stream()
                                .map(tie -> tie.getGuestId().equals(guest.id()) ? tie.getOtherId() : tie.getGuestId())
                                .toArray(UUID[]::new))));
        Map<UUID, GuestTie> own = ties.stream()
                .filter(tie -> tie.getGuestId().equals(guest.id()))
                .collect(Collectors.toMap(ClubTiesRecord::getOtherId, ClubTiesRecord::getTie));
        Function<GuestTie, Stream<GuestStatus>> tied =
                tie -> others.stream().filter(other -> tie.equals(own.get(other.id())));
        return new Friends(
                tied.apply(GuestTie.FRIEND)
                        .map(friend -> new Friends.Friend(
                                friend.person(),
                                friend.row().getHidesPresence() ? null : friend.isInside(),
                                guest.isAtLeast(Ages.ADULT) ? status(friend) : null))
                        .toList(),
                others.stream()
                        .filter(other -> !own.containsKey(other.id()))
                        .map(GuestStatus::person)
                        .toList(),
                tied.apply(GuestTie.ASKED).map(GuestStatus::person).toList(),
                tied.apply(GuestTie.BLOCKED).map(GuestStatus::person).toList(),
                new Sharing(guest.row().getHidesPresence(), status(guest)));
    }

    /** The code of somebody who has blocked the guest is like one that does not exist. */
    static void ask(UnitOfWork work, String typed) {
        UUID other = work.sql()
                .select(CLUB_GUESTS.ID)
                .from(CLUB_GUESTS)
                .where(CLUB_GUESTS.FRIEND_CODE.eq(TypedCodes.normalise(typed)))
                .fetchOptional(CLUB_GUESTS.ID)
                .orElseThrow(() -> Refusal.of(ClubError.FRIEND_CODE_UNKNOWN));
        lockWith(work, other);
        if (work.sql().fetchExists(CLUB_TIES, between(work.actorId(), other), is(GuestTie.BLOCKED))) {
            throw Refusal.of(ClubError.FRIEND_CODE_UNKNOWN);
        }
        if (holds(work, other, GuestTie.ASKED, work.actorId())) {
            accept(work, other);
        } else if (!work.sql().fetchExists(CLUB_TIES, between(work.actorId(), other))) {
            set(work, work.actorId(), GuestTie.ASKED, other);
            Notices.tell(work, other, NoticeKind.FRIEND_REQUEST);
        }
    }

    static void accept(UnitOfWork work, UUID other) {
        lockWith(work, other);
        if (!holds(work, other, GuestTie.ASKED, work.actorId()) && !areFriends(work, other)) {
            throw Refusal.notFound();
        }
        set(work, other, GuestTie.FRIEND, work.actorId());
        set(work, work.actorId(), GuestTie.FRIEND, other);
        settleRequests(work, work.actorId());
    }

    static void end(UnitOfWork work, UUID other) {
        lockWith(work, other);
        if (work.sql()
                        .deleteFrom(CLUB_TIES)
                        .where(
                                between(work.actorId(), other),
                                is(GuestTie.BLOCKED).not())
                        .execute()
                > 0) {
            tell(work, other);
            settleRequests(work, work.actorId());
            settleRequests(work, other);
        }
    }

    /** The notice names nobody, so it is over when no request waits. */
    private static void settleRequests(UnitOfWork work, UUID guest) {
        if (!work.sql().fetchExists(CLUB_TIES, CLUB_TIES.OTHER_ID.eq(guest), is(GuestTie.ASKED))) {
            Notices.settle(work, List.of(guest), NoticeKind.FRIEND_REQUEST);
        }
    }

    static void block(UnitOfWork work, UUID other) {
        end(work, other);
        set(work, work.actorId(), GuestTie.BLOCKED, other);
        MessageExpiry.startWhereSeen(work, Chats.ofGuest(work.actorId()));
        // No audit entry does that, since admins read the log.
        BackupRequests.add(work);
    }

    static void unblock(UnitOfWork work, UUID other) {
        lockWith(work, other);
        Restraints.drop(work, other, RestraintKind.CHAT_BLOCK, work.actorId().toString());
        work.sql()
                .deleteFrom(CLUB_TIES)
                .where(from(work.actorId(), other), is(GuestTie.BLOCKED))
                .execute();
    }

    static Sharing sharing(GuestStatus guest) {
        Status status = guest.isAtLeast(Ages.ADULT) ? guest.row().getStatus() : null;
        return new Sharing(guest.row().getHidesPresence(), status);
    }

    static void share(UnitOfWork work, GuestStatus guest, Sharing wanted) {
        if (wanted.status() != null && !guest.isAtLeast(Ages.ADULT)) {
            throw Refusal.of(ClubError.AGE_RESTRICTED);
        }
        work.sql()
                .update(CLUB_GUESTS)
                .set(CLUB_GUESTS.HIDES_PRESENCE, wanted.hidesPresence())
                .set(CLUB_GUESTS.STATUS, wanted.status())
                .where(CLUB_GUESTS.ID.eq(guest.id()))
                .execute();
        tellFriends(work, CLUB_GUESTS.ID.eq(guest.id()));
    }

    /** Not even the event goes out for those who hide it. */
    public static void tellOfPresence(UnitOfWork work, List<UUID> guestIds) {
        tellFriends(
                work,
                CLUB_GUESTS.ID.eq(DSL.any(guestIds.toArray(UUID[]::new))).and(CLUB_GUESTS.HIDES_PRESENCE.isFalse()));
    }

    static void tellFriends(UnitOfWork work, Condition ofGuests) {
        work.sql()
                .selectDistinct(CLUB_TIES.OTHER_ID)
                .from(CLUB_GUESTS)
                .join(CLUB_TIES)
                .on(CLUB_TIES.GUEST_ID.eq(CLUB_GUESTS.ID))
                .where(ofGuests, is(GuestTie.FRIEND))
                .forEach(friend -> tell(work, friend.value1()));
    }

    static boolean hasBlocked(UnitOfWork work, UUID other) {
        return holds(work, work.actorId(), GuestTie.BLOCKED, other);
    }

    static boolean areFriends(UnitOfWork work, UUID other) {
        return holds(work, work.actorId(), GuestTie.FRIEND, other);
    }

    static Select<Record1<UUID>> tiedTo(Field<UUID> guestId, GuestTie tie) {
        return DSL.select(CLUB_TIES.OTHER_ID).from(CLUB_TIES).where(CLUB_TIES.GUEST_ID.eq(guestId), is(tie));
    }

    private static @Nullable Status status(GuestStatus guest) {
        return guest.row().getStatus() == null || !guest.isAtLeast(Ages.ADULT)
                ? null
                : guest.row().getStatus();
    }

    private static void lockWith(UnitOfWork work, UUID other) {
        work.locks().tenantShared();
        if (other.equals(work.actorId())) {
            throw Refusal.of(CoreError.NOT_FOR_ONESELF);
        }
        GuestStatuses.get(work, other);
        work.locks().named("ties " + (other.hashCode() ^ work.actorId().hashCode()));
        tell(work, work.actorId());
    }

    private static void set(UnitOfWork work, UUID guest, GuestTie tie, UUID other) {
        work.sql().deleteFrom(CLUB_TIES).where(from(guest, other)).execute();
        work.insert(new ClubTiesRecord(work.tenantId(), guest, other, tie));
        if (tie != GuestTie.BLOCKED) {
            tell(work, other);
        }
    }

    private static void tell(UnitOfWork work, UUID guest) {
        work.afterCommit().announce(Topic.member(work.tenantId(), guest), ClubLiveEvent.FRIENDS_CHANGED, null);
    }

    private static boolean holds(UnitOfWork work, UUID guest, GuestTie tie, UUID other) {
        return work.sql().fetchExists(CLUB_TIES, from(guest, other), is(tie));
    }

    private static Condition from(UUID guest, UUID other) {
        return CLUB_TIES.GUEST_ID.eq(guest).and(CLUB_TIES.OTHER_ID.eq(other));
    }

    private static Condition between(UUID one, UUID other) {
        return from(one, other).or(from(other, one));
    }

    private static Condition is(GuestTie tie) {
        return CLUB_TIES.TIE.eq(tie);
    }
}
