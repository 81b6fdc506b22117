package de.lokaltreu.server.areas.club.offline;

import static de.lokaltreu.server.schema.Tables.CLUB_CONFLICTS;
import static de.lokaltreu.server.schema.Tables.CLUB_ITEMS;

import de.lokaltreu.api.club.ClubAuditAction;
import de.lokaltreu.api.club.calendar.Night;
import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.api.club.cloakroom.Ticket;
import de.lokaltreu.api.club.door.Conflict;
import de.lokaltreu.api.club.offline.CloakroomAction;
import de.lokaltreu.server.areas.club.cloakroom.Cloakroom;
import de.lokaltreu.server.areas.club.door.Conflicts;
import de.lokaltreu.server.areas.club.guests.GuestStatus;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.areas.club.guests.Passes;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.TypedText;
import de.lokaltreu.server.schema.tables.records.ClubConflictsRecord;
import de.lokaltreu.server.schema.tables.records.ClubItemsRecord;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jspecify.annotations.Nullable;

/** Stores what a cloakroom did without the server, as of its time. */
record ReplayCloakroomAction(UnitOfWork work, CloakroomAction action, Instant at) {
    void run() {
        Cloakroom.lock(work);
        if (action.kind() == CloakroomAction.CloakroomActionKind.TAKE_IN) {
            takeIn();
        } else {
            item(CLUB_ITEMS.TICKET.eq(action.ticket()))
                    .ifPresentOrElse(
                            this::handOut,
                            () -> conflict(
                                    Conflict.ConflictKind.TICKET_UNKNOWN,
                                    at,
                                    null,
                                    Ticket.offlineNumber(action.ticket()).orElse(null)));
        }
    }

    private void takeIn() {
        Integer number = action.number();
        if (number == null
                || action.description() == null
                || !Ticket.offlineNumber(action.ticket()).equals(Optional.of(number))
                || item(CLUB_ITEMS.TICKET.eq(action.ticket())).isPresent()) {
            throw Refusal.invalid("ticket", "must be new, carry the number, and come with a description");
        }
        LocalDate night = Night.around(at, work.zone()).date();
        UUID guestId = owner().map(GuestStatus::id).orElse(null);
        if (item(CLUB_ITEMS.NIGHT.eq(night).and(CLUB_ITEMS.NUMBER.eq(number))).isPresent()) {
            conflict(Conflict.ConflictKind.NUMBER_GIVEN_TWICE, at, guestId, number);
            number = Cloakroom.nextNumber(work, night);
        }
        // The server may have taken the item in and lost its answer. It hangs on the number that the device then gave.
        work.sql().deleteFrom(CLUB_ITEMS).where(CLUB_ITEMS.ID.eq(action.id())).execute();
        var item = new ClubItemsRecord(
                action.id(),
                work.tenantId(),
                night,
                number,
                TypedText.name(action.description(), "description"),
                guestId,
                action.ticket(),
                CloakroomItem.ItemState.STORED,
                at,
                null,
                null);
        work.sql().executeInsert(item);
        Cloakroom.announce(work, item);
        applyEarlierHandOuts(item);
    }

    private Optional<GuestStatus> owner() {
        if (action.pass() != null) {
            return Passes.read(work, action.pass(), at)
                    .filter(Passes.Shown::current)
                    .map(Passes.Shown::guest);
        }
        return Optional.ofNullable(action.guestId()).flatMap(id -> GuestStatuses.find(work, id));
    }

    /** Another device has handed the item out, and has reported that before this one reported taking it in. */
    private void applyEarlierHandOuts(ClubItemsRecord item) {
        for (ClubConflictsRecord handOut : Conflicts.remove(
                work,
                CLUB_CONFLICTS.TICKET.eq(item.getTicket()),
                CLUB_CONFLICTS.KIND.eq(Conflict.ConflictKind.TICKET_UNKNOWN))) {
            if (item.getHandedOutAt() == null) {
                Cloakroom.handOutAt(work, item, handOut.getAt(), handOut.getDeviceId());
            } else {
                conflict(Conflict.ConflictKind.HANDED_OUT_TWICE, handOut.getAt(), item.getGuestId(), item.getNumber());
            }
        }
    }

    private void handOut(ClubItemsRecord item) {
        if (action.kind() == CloakroomAction.CloakroomActionKind.HAND_OUT_WITHOUT_TICKET) {
            work.audit(ClubAuditAction.ITEM_HANDED_OUT_WITHOUT_TICKET, item.getId());
        }
        Instant first = item.getHandedOutAt();
        if (first == null) {
            Cloakroom.handOutAt(work, item, at, work.actorId());
        } else if (!work.actorId().equals(item.getHandedOutBy())) {
            // A device knows its own hand-outs, so its second one is the first again, whose answer was lost.
            conflict(
                    Conflict.ConflictKind.HANDED_OUT_TWICE,
                    Collections.max(List.of(first, at)),
                    item.getGuestId(),
                    item.getNumber());
            if (at.isBefore(first)) {
                Cloakroom.handOutAt(work, item, at, work.actorId());
            }
        }
    }

    private Optional<ClubItemsRecord> item(Condition which) {
        return work.sql().selectFrom(CLUB_ITEMS).where(which).forUpdate().fetchOptional();
    }

    private void conflict(Conflict.ConflictKind kind, Instant when, @Nullable UUID guestId, @Nullable Integer number) {
        ClubConflictsRecord conflict = Conflicts.draft(work, kind, when, guestId);
        conflict.setTicket(action.ticket());
        conflict.setNumber(number);
        Conflicts.add(work, conflict);
    }
}
