package de.lokaltreu.kiosk.cloakroom.offline;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.api.club.cloakroom.ItemQuery;
import de.lokaltreu.api.club.cloakroom.NameQuery;
import de.lokaltreu.api.club.cloakroom.NewItem;
import de.lokaltreu.api.club.cloakroom.Ticket;
import de.lokaltreu.api.club.guests.Pass;
import de.lokaltreu.api.club.offline.CloakroomAction;
import de.lokaltreu.api.club.offline.CloakroomAction.CloakroomActionKind;
import de.lokaltreu.api.club.offline.CloakroomCopy;
import de.lokaltreu.api.members.NamePatterns;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.kiosk.offline.LocalRequest;
import de.lokaltreu.kiosk.offline.OfflineFailure;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;

/** Answers one request of the cloakroom from the copy, and records what it has done. */
record LocalCloakroom(LocalRequest<CloakroomCopy, CloakroomAction> request) {
    private static final int MOST_NAMES = 20;
    private static final int MOST_ITEMS = 200;

    static Optional<CloakroomItem> byTicket(CloakroomCopy copy, String ticket) {
        return copy.items().stream()
                .filter(item -> item.ticket().equals(ticket))
                .findFirst();
    }

    CloakroomItem takeIn(NewItem wanted) {
        if (wanted.pass() != null
                && Pass.read(wanted.pass())
                        .filter(pass -> pass.isCurrentAt(request.now()))
                        .isEmpty()) {
            throw LocalRequest.refusal(ClubError.PASS_INVALID);
        }
        int first = request.copy().firstNumber();
        int number = 1
                + request.copy().items().stream()
                        .filter(item -> item.night().equals(request.night().date()))
                        .mapToInt(CloakroomItem::number)
                        .filter(given -> given / CloakroomCopy.RANGE == first / CloakroomCopy.RANGE)
                        .max()
                        .orElse(first - 1);
        return record(new CloakroomAction(
                requireNonNull(wanted.id()),
                request.now(),
                CloakroomActionKind.TAKE_IN,
                Ticket.offline(number),
                number,
                wanted.description(),
                wanted.pass(),
                wanted.guestId()));
    }

    /** A slip from another device without the server names its number, and the server checks it later. */
    CloakroomItem handOut(Ticket scanned) {
        String ticket = scanned.ticket().strip().toUpperCase(Locale.ROOT);
        if (byTicket(request.copy(), ticket).isEmpty()
                && Ticket.offlineNumber(ticket).isEmpty()) {
            throw new OfflineFailure("offline.ticketUnknown", null);
        }
        return handOut(ticket, CloakroomActionKind.HAND_OUT);
    }

    CloakroomItem handOutWithoutTicket() {
        CloakroomItem item = request.copy().items().stream()
                .filter(each -> each.id().equals(request.id()))
                .findFirst()
                .orElseThrow(() -> new OfflineFailure("offline.ticketUnknown", null));
        return handOut(item.ticket(), CloakroomActionKind.HAND_OUT_WITHOUT_TICKET);
    }

    Page<CloakroomItem> items(ItemQuery query) {
        String typed = requireNonNullElse(query.search(), "").strip();
        Predicate<String> finds = NamePatterns.finder(typed);
        return Page.whole(request.copy().items().stream()
                .filter(item -> typed.matches("\\d{1,6}")
                        ? item.number() == Integer.parseInt(typed)
                        : finds.test(item.description())
                                || (item.guest() != null
                                        && finds.test(item.guest().displayName())))
                .filter(item -> query.state() == null || item.state() == query.state())
                .filter(item -> query.guestId() == null
                        || (item.guest() != null && item.guest().id().equals(query.guestId())))
                .filter(item -> !Boolean.TRUE.equals(query.earlier())
                        || item.night().isBefore(request.night().date()))
                .limit(MOST_ITEMS)
                .toList());
    }

    Page<Person> guests(NameQuery query) {
        Predicate<String> finds = NamePatterns.finder(query.search());
        return Page.whole(request.copy().guests().stream()
                .filter(guest -> finds.test(guest.displayName()))
                .limit(MOST_NAMES)
                .toList());
    }

    private CloakroomItem handOut(String ticket, CloakroomActionKind kind) {
        if (byTicket(request.copy(), ticket)
                .filter(item -> item.handedOutAt() != null)
                .isPresent()) {
            throw LocalRequest.refusal(ClubError.ALREADY_HANDED_OUT);
        }
        return record(new CloakroomAction(UUID.randomUUID(), request.now(), kind, ticket, null, null, null, null));
    }

    private CloakroomItem record(CloakroomAction action) {
        request.record(action);
        return byTicket(request.copy(), action.ticket()).orElseThrow();
    }
}
