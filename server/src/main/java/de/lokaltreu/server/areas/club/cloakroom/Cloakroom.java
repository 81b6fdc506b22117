package de.lokaltreu.server.areas.club.cloakroom;

import static de.lokaltreu.server.schema.Tables.CLUBS;
import static de.lokaltreu.server.schema.Tables.CLUB_ITEMS;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.club.ClubAuditAction;
import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.api.club.cloakroom.CloakroomRoutes;
import de.lokaltreu.api.club.cloakroom.NewItem;
import de.lokaltreu.api.club.cloakroom.Ticket;
import de.lokaltreu.api.club.offline.CloakroomCopy;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.server.areas.club.calendar.CurrentNight;
import de.lokaltreu.server.areas.club.guests.GuestStatus;
import de.lokaltreu.server.areas.club.guests.HeadCount;
import de.lokaltreu.server.areas.club.guests.Passes;
import de.lokaltreu.server.areas.club.settings.CurrentClub;
import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.routing.Endpoints;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.Notices;
import de.lokaltreu.server.platform.members.TypedText;
import de.lokaltreu.server.schema.tables.records.ClubItemsRecord;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jooq.Condition;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Takes items in and hands them out. Switching the cloakroom off stops only the former. */
public final class Cloakroom {

    private Cloakroom() {}

    public static void addTo(Endpoints endpoints) {
        endpoints.add(CloakroomRoutes.TAKE_IN, (call, item) -> takeIn(call.work(), item));
        endpoints.add(CloakroomRoutes.ITEMS, (call, query) -> ItemList.page(call.work(), query));
        endpoints.add(CloakroomRoutes.GUESTS, (call, query) -> ItemList.guestsInside(call.work(), query.search()));
        endpoints.add(CloakroomRoutes.HAND_OUT_BY_TICKET, (call, scanned) -> handOut(call.work(), scanned));
        endpoints.add(CloakroomRoutes.HAND_OUT, call -> handOutWithoutTicket(call.work(), call.id()));
        endpoints.add(CloakroomRoutes.MARK_LOST, call -> markLost(call.work(), call.id()));
        endpoints.add(CloakroomRoutes.OWN, call -> ItemList.own(call.work()));
    }

    public static CloakroomItem takeIn(UnitOfWork work, NewItem wanted) {
        work.locks().tenantShared();
        CurrentClub.requireOn(CurrentClub.read(work).getCloakroom());
        UUID guestId = Passes.named(work, wanted.pass(), wanted.guestId())
                .map(GuestStatus::id)
                .orElse(null);
        LocalDate night = CurrentNight.of(work).date();
        lock(work);
        if (wanted.id() != null && work.sql().fetchExists(CLUB_ITEMS, CLUB_ITEMS.ID.eq(wanted.id()))) {
            throw Refusal.invalid("id", "must be new");
        }
        String ticket = Ticket.PREFIX + HexFormat.of().withUpperCase().formatHex(Secrets.randomBytes(16));
        var item = new ClubItemsRecord(
                requireNonNullElse(wanted.id(), Ids.next()),
                work.tenantId(),
                night,
                nextNumber(work, night),
                TypedText.name(wanted.description(), "description"),
                guestId,
                ticket,
                CloakroomItem.ItemState.STORED,
                work.now(),
                null,
                null);
        work.insert(item);
        if (guestId != null) {
            HeadCount.noteActivity(work, guestId);
        }
        return announce(work, item);
    }

    public static CloakroomItem handOut(UnitOfWork work, Ticket scanned) {
        ClubItemsRecord item = hold(
                work,
                CLUB_ITEMS.TICKET.eq(scanned.ticket().strip().toUpperCase(Locale.ROOT)),
                ClubError.TICKET_UNKNOWN);
        return handOutAt(work, item, work.now(), work.actorId());
    }

    private static CloakroomItem handOutWithoutTicket(UnitOfWork work, UUID id) {
        ClubItemsRecord item = hold(work, CLUB_ITEMS.ID.eq(id), CoreError.NOT_FOUND);
        work.audit(ClubAuditAction.ITEM_HANDED_OUT_WITHOUT_TICKET, id);
        return handOutAt(work, item, work.now(), work.actorId());
    }

    private static CloakroomItem markLost(UnitOfWork work, UUID id) {
        ClubItemsRecord item = hold(work, CLUB_ITEMS.ID.eq(id), CoreError.NOT_FOUND);
        if (item.getState() == CloakroomItem.ItemState.STORED) {
            work.audit(ClubAuditAction.ITEM_LOST, id);
            if (item.getGuestId() != null) {
                Notices.tell(
                        work,
                        item.getGuestId(),
                        NoticeKind.CLOAKROOM_LOST,
                        item.getNumber().toString());
            }
        }
        item.setState(CloakroomItem.ItemState.LOST);
        return store(work, item);
    }

    /** Those of these guests who have gone without their things. */
    public static void remind(UnitOfWork work, List<UUID> gone) {
        work.sql()
                .selectFrom(CLUB_ITEMS)
                .where(CLUB_ITEMS.GUEST_ID.eq(DSL.any(gone.toArray(UUID[]::new))), ItemList.STORED)
                .orderBy(CLUB_ITEMS.NUMBER)
                .fetchGroups(CLUB_ITEMS.GUEST_ID, CLUB_ITEMS.NUMBER)
                .forEach((guestId, numbers) ->
                        Notices.tell(work, guestId, NoticeKind.CLOAKROOM_REMINDER, listed(numbers)));
    }

    /** Once a night has ended, tells the admins what it has left. */
    public static void closePastNight(UnitOfWork work) {
        LocalDate tonight = CurrentNight.of(work).date();
        LocalDate opened = CurrentClub.read(work).getOpenedNight();
        if (opened != null && !opened.isBefore(tonight)) {
            return;
        }
        work.locks().tenantShared();
        work.sql().update(CLUBS).set(CLUBS.OPENED_NIGHT, tonight).execute();
        List<Integer> left = work.sql()
                .selectFrom(CLUB_ITEMS)
                .where(
                        ItemList.STORED,
                        CLUB_ITEMS.NIGHT.between(
                                requireNonNullElse(opened, tonight.minusDays(1)), tonight.minusDays(1)))
                .orderBy(CLUB_ITEMS.NIGHT, CLUB_ITEMS.NUMBER)
                .fetch(CLUB_ITEMS.NUMBER);
        if (!left.isEmpty()) {
            Notices.tellAdmins(work, NoticeKind.CLOAKROOM_LEFTOVERS, listed(left));
        }
        work.afterCommit().announce(Topic.staffOf(work.tenantId()), ClubLiveEvent.CLOAKROOM_CHANGED, null);
        work.afterCommit().announce(Topic.staffOf(work.tenantId()), ClubLiveEvent.DOOR_CHANGED, null);
    }

    private static String listed(List<Integer> numbers) {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    private static ClubItemsRecord hold(UnitOfWork work, Condition it, ErrorCode ifUnknown) {
        work.locks().tenantShared();
        ClubItemsRecord item = work.sql()
                .selectFrom(CLUB_ITEMS)
                .where(it)
                .forUpdate()
                .fetchOptional()
                .orElseThrow(() -> Refusal.of(ifUnknown));
        if (item.getHandedOutAt() != null) {
            throw Refusal.of(ClubError.ALREADY_HANDED_OUT);
        }
        return item;
    }

    /** Until the commit, keeps out all other work that gives a number. */
    public static void lock(UnitOfWork work) {
        work.locks().tenantShared();
        work.locks().named("cloakroom");
    }

    /** Below the ranges of the devices. */
    public static int nextNumber(UnitOfWork work, LocalDate night) {
        return 1
                + work.sql()
                        .select(DSL.max(CLUB_ITEMS.NUMBER))
                        .from(CLUB_ITEMS)
                        .where(CLUB_ITEMS.NIGHT.eq(night), CLUB_ITEMS.NUMBER.lt(CloakroomCopy.RANGE))
                        .fetchOptional(0, Integer.class)
                        .orElse(0);
    }

    public static CloakroomItem handOutAt(UnitOfWork work, ClubItemsRecord item, Instant at, @Nullable UUID by) {
        item.setState(CloakroomItem.ItemState.HANDED_OUT);
        item.setHandedOutAt(at);
        item.setHandedOutBy(by);
        CloakroomItem handedOut = store(work, item);
        UUID guestId = item.getGuestId();
        if (guestId != null) {
            Notices.settle(
                    work, guestId, NoticeKind.CLOAKROOM_LOST, item.getNumber().toString());
            if (ItemList.storedFor(work, List.of(guestId)).isEmpty()) {
                Notices.settle(work, List.of(guestId), NoticeKind.CLOAKROOM_REMINDER);
            }
        }
        return handedOut;
    }

    public static CloakroomItem store(UnitOfWork work, ClubItemsRecord item) {
        work.sql()
                .update(CLUB_ITEMS)
                .set(item)
                .where(CLUB_ITEMS.ID.eq(item.getId()))
                .execute();
        return announce(work, item);
    }

    public static CloakroomItem announce(UnitOfWork work, ClubItemsRecord item) {
        work.afterCommit().announce(Topic.staffOf(work.tenantId()), ClubLiveEvent.CLOAKROOM_CHANGED, item.getId());
        if (item.getGuestId() != null) {
            work.afterCommit()
                    .announce(
                            Topic.member(work.tenantId(), item.getGuestId()),
                            ClubLiveEvent.CLOAKROOM_CHANGED,
                            item.getId());
        }
        return ItemList.describe(work, List.of(item)).get(0);
    }
}
