package de.lokaltreu.kiosk.cloakroom.offline;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.calendar.Night;
import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.api.club.cloakroom.CloakroomRoutes;
import de.lokaltreu.api.club.cloakroom.Ticket;
import de.lokaltreu.api.club.guests.Pass;
import de.lokaltreu.api.club.offline.CloakroomAction;
import de.lokaltreu.api.club.offline.CloakroomCopy;
import de.lokaltreu.api.club.offline.OfflineRoutes;
import de.lokaltreu.api.club.settings.ClubSettings;
import de.lokaltreu.api.live.LiveEventType;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.kiosk.offline.LocalRoutes;
import de.lokaltreu.kiosk.offline.OfflineRules;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a cloakroom keeps its copy, and which of its routes work without the server. */
public final class OfflineCloakroom implements OfflineRules<CloakroomCopy, CloakroomAction> {
    @Override
    public Class<CloakroomCopy> copyType() {
        return CloakroomCopy.class;
    }

    @Override
    public Route<CloakroomAction, None> reportRoute() {
        return OfflineRoutes.REPORT_CLOAKROOM_ACTION;
    }

    @Override
    public Set<LiveEventType> events() {
        return Set.of(ClubLiveEvent.CLOAKROOM_CHANGED, ClubLiveEvent.DOOR_CHANGED);
    }

    @Override
    public Fetched<CloakroomCopy> fetch(ApiClient api) {
        CloakroomCopy copy = api.call(OfflineRoutes.CLOAKROOM_COPY);
        return new Fetched<>(copy, copy.serverTime());
    }

    @Override
    public Fetched<CloakroomCopy> update(ApiClient api, CloakroomCopy copy, Set<UUID> changed) {
        return fetch(api);
    }

    @Override
    public CloakroomCopy learn(CloakroomCopy copy, Object answer) {
        return answer instanceof CloakroomItem item ? with(copy, item) : copy;
    }

    @Override
    public CloakroomCopy apply(CloakroomCopy copy, CloakroomAction action, ClubSettings settings) {
        LocalDate night =
                Night.around(action.at(), ZoneId.of(settings.timeZone())).date();
        CloakroomItem item = LocalCloakroom.byTicket(copy, action.ticket())
                .orElseGet(() -> new CloakroomItem(
                        action.id(),
                        night,
                        Ticket.offlineNumber(action.ticket()).orElseThrow(),
                        requireNonNullElse(action.description(), ""),
                        ownerOf(copy, action),
                        action.ticket(),
                        CloakroomItem.ItemState.STORED,
                        action.at(),
                        null));
        return with(
                copy,
                action.kind() == CloakroomAction.CloakroomActionKind.TAKE_IN
                        ? item
                        : new CloakroomItem(
                                item.id(),
                                item.night(),
                                item.number(),
                                item.description(),
                                item.guest(),
                                item.ticket(),
                                CloakroomItem.ItemState.HANDED_OUT,
                                item.takenInAt(),
                                action.at()));
    }

    @Override
    public void addRoutes(LocalRoutes<CloakroomCopy, CloakroomAction> routes) {
        routes.add(CloakroomRoutes.TAKE_IN, (request, wanted) -> new LocalCloakroom(request).takeIn(wanted));
        routes.add(
                CloakroomRoutes.HAND_OUT_BY_TICKET, (request, ticket) -> new LocalCloakroom(request).handOut(ticket));
        routes.add(CloakroomRoutes.HAND_OUT, (request, none) -> new LocalCloakroom(request).handOutWithoutTicket());
        routes.add(CloakroomRoutes.ITEMS, (request, query) -> new LocalCloakroom(request).items(query));
        routes.add(CloakroomRoutes.GUESTS, (request, query) -> new LocalCloakroom(request).guests(query));
    }

    /** The copy holds no secrets, so the server checks a pass later. A guest who came in during the outage has no name here. */
    private static @Nullable Person ownerOf(CloakroomCopy copy, CloakroomAction action) {
        UUID id = action.pass() == null
                ? action.guestId()
                : Pass.read(action.pass()).orElseThrow().accountId();
        return id == null
                ? null
                : copy.guests().stream()
                        .filter(guest -> guest.id().equals(id))
                        .findFirst()
                        .orElse(new Person(id, ""));
    }

    private static CloakroomCopy with(CloakroomCopy copy, CloakroomItem item) {
        List<CloakroomItem> items = Stream.concat(
                        Stream.of(item),
                        copy.items().stream().filter(other -> !other.id().equals(item.id())))
                .sorted(Comparator.comparing(CloakroomItem::takenInAt).reversed())
                .toList();
        return new CloakroomCopy(copy.serverTime(), copy.firstNumber(), items, copy.guests());
    }
}
