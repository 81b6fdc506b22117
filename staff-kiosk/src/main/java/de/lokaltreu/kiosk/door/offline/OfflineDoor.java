package de.lokaltreu.kiosk.door.offline;

import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.calendar.Night;
import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.DoorState;
import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.club.door.Verdict;
import de.lokaltreu.api.club.offline.DoorAction;
import de.lokaltreu.api.club.offline.DoorCopy;
import de.lokaltreu.api.club.offline.DoorCopyQuery;
import de.lokaltreu.api.club.offline.KnownGuest;
import de.lokaltreu.api.club.offline.OfflineRoutes;
import de.lokaltreu.api.club.settings.ClubSettings;
import de.lokaltreu.api.live.LiveEventType;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.kiosk.offline.LocalRoutes;
import de.lokaltreu.kiosk.offline.OfflineRules;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How a door keeps its copy, and which of its routes work without the server. */
public final class OfflineDoor implements OfflineRules<GuestList, DoorAction> {
    @Override
    public Class<GuestList> copyType() {
        return GuestList.class;
    }

    @Override
    public Route<DoorAction, None> reportRoute() {
        return OfflineRoutes.REPORT_DOOR_ACTION;
    }

    @Override
    public Set<LiveEventType> events() {
        return Set.of(ClubLiveEvent.DOOR_CHANGED);
    }

    @Override
    public Fetched<GuestList> fetch(ApiClient api) {
        return readInto(new HashMap<>(), api, null);
    }

    @Override
    public Fetched<GuestList> update(ApiClient api, GuestList copy, Set<UUID> changed) {
        if (changed.size() > DoorCopyQuery.MOST_GUESTS) {
            return fetch(api);
        }
        Map<UUID, KnownGuest> others = new HashMap<>(copy.guests());
        others.keySet().removeAll(changed);
        return readInto(others, api, changed.stream().map(UUID::toString).collect(Collectors.joining(",")));
    }

    @Override
    public GuestList learn(GuestList copy, Object answer) {
        if (answer instanceof DoorState state) {
            return copy.withWalkIns(state.walkIns(), copy.countedAt());
        }
        return (answer instanceof Verdict verdict ? verdict.guest() : answer) instanceof GuestFile file
                ? copy.with(file.accountId(), guest -> guest.with(file))
                : copy;
    }

    @Override
    public GuestList apply(GuestList copy, DoorAction action, ClubSettings settings) {
        UUID id = action.guestId();
        int walkIns = copy.walkInsIn(Night.around(action.at(), ZoneId.of(settings.timeZone())));
        return switch (action.kind()) {
            case CHECK_IN ->
                copy.with(
                        id,
                        guest -> guest.insideSince() == null
                                ? guest.withStay(action.at(), action.companionId())
                                : guest.withStay(
                                        guest.insideSince(),
                                        action.companionId() == null ? guest.companionId() : action.companionId()));
            case CHECK_OUT, UNDO_CHECK_IN -> copy.with(id, guest -> guest.withStay(null, guest.companionId()));
            case UNDO_CHECK_OUT -> copy.with(id, guest -> guest.withStay(action.at(), guest.companionId()));
            case ID_CHECK -> copy.with(id, guest -> guest.withIdChecked(action.dateOfBirth()));
            case WALK_IN -> copy.withWalkIns(walkIns + 1, action.at());
            case WALK_OUT -> copy.withWalkIns(walkIns - 1, action.at());
            case REFUSAL -> copy;
        };
    }

    @Override
    public void addRoutes(LocalRoutes<GuestList, DoorAction> routes) {
        routes.add(DoorRoutes.STATE, (request, none) -> new LocalGuestFiles(request).doorState());
        routes.add(DoorRoutes.GUEST, (request, none) -> new LocalGuestFiles(request).one(request.id()));
        routes.add(DoorRoutes.GUESTS, (request, query) -> new LocalGuestFiles(request).page(query));
        routes.add(DoorRoutes.CHECK_IN, (request, wanted) -> new LocalDoor(request).checkIn(wanted));
        routes.add(DoorRoutes.CHECK_OUT, (request, wanted) -> new LocalDoor(request).checkOut(wanted));
        routes.add(DoorRoutes.UNDO_SCAN, (request, wanted) -> new LocalDoor(request).undo(wanted));
        routes.add(DoorRoutes.VERIFY, (request, seen) -> new LocalDoor(request).checkId(seen));
        routes.add(DoorRoutes.COUNT, (request, person) -> new LocalDoor(request).count(person));
    }

    private static Fetched<GuestList> readInto(Map<UUID, KnownGuest> guests, ApiClient api, @Nullable String only) {
        DoorCopy page = null;
        do {
            page = api.call(OfflineRoutes.DOOR_COPY, new DoorCopyQuery(page == null ? null : page.next(), only));
            page.guests().forEach(guest -> guests.put(guest.accountId(), guest));
        } while (page.next() != null);
        return new Fetched<>(
                new GuestList(page.ageLimits(), page.events(), guests, page.walkIns(), page.serverTime()),
                page.serverTime());
    }
}
