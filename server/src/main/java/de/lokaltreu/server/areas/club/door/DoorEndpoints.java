package de.lokaltreu.server.areas.club.door;

import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.club.birthdays.Perks;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.areas.club.guests.GuestVisits;
import de.lokaltreu.server.areas.club.guests.HeadCount;
import de.lokaltreu.server.areas.club.guests.Passes;
import de.lokaltreu.server.kernel.network.PublicAddress;
import de.lokaltreu.server.kernel.routing.Endpoints;
import de.lokaltreu.server.kernel.routing.PageCursor;
import de.lokaltreu.server.kernel.routing.RequestContext;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import java.util.UUID;
import java.util.function.BiConsumer;

/** The door's routes. */
public final class DoorEndpoints {

    private DoorEndpoints() {}

    public static void addTo(Endpoints endpoints, PublicAddress address) {
        endpoints.add(DoorRoutes.STATE, request -> ShowDoor.state(request.work()));
        endpoints.add(DoorRoutes.CHECK_IN, (request, wanted) -> CheckIns.atDoor(request.work(), wanted));
        endpoints.add(DoorRoutes.CHECK_OUT, (request, wanted) -> {
            UUID id = Passes.required(request.work(), wanted.pass(), wanted.guestId())
                    .id();
            CheckOuts.run(request.work(), id);
            return GuestFiles.one(request.work(), id);
        });
        endpoints.add(DoorRoutes.COUNT, (request, people) -> {
            HeadCount.count(request.work(), people);
            return ShowDoor.state(request.work());
        });
        endpoints.add(DoorRoutes.ENTRANCE_CODE, request -> EntranceCodes.current(request.work(), address.url()));
        endpoints.add(DoorRoutes.GUESTS, (request, query) -> GuestFiles.page(request.work(), query));
        endpoints.add(DoorRoutes.GUEST, request -> GuestFiles.one(request.work(), request.id()));
        endpoints.add(
                DoorRoutes.VISITS,
                request -> Page.whole(GuestVisits.latest(
                        request.work(),
                        GuestStatuses.get(request.work(), request.id()).id(),
                        PageCursor.PAGE_SIZE)));
        endpoints.add(
                DoorRoutes.VERIFY,
                (request, seen) -> fileAfter(request, (work, id) -> AssessGuest.verify(work, id, seen)));
        endpoints.add(
                DoorRoutes.CONFIRM_PHONE,
                (request, rung) -> fileAfter(request, (work, id) -> AssessGuest.confirmPhone(work, id, rung.phone())));
        endpoints.add(
                DoorRoutes.TRUST,
                (request, wanted) -> fileAfter(request, (work, id) -> AssessGuest.trust(work, id, wanted.trusted())));
        endpoints.add(
                DoorRoutes.BAR_GUEST,
                (request, wanted) -> fileAfter(request, (work, id) -> BarGuest.bar(work, id, wanted)));
        endpoints.add(
                DoorRoutes.UNDO_SCAN,
                (request, wanted) -> fileAfter(request, (work, id) -> Scans.undo(work, id, wanted)));
        endpoints.add(DoorRoutes.SETTLE_CONFLICT, request -> Conflicts.settle(request.work(), request.id()));
        endpoints.add(DoorRoutes.LIFT_BAR, request -> fileAfter(request, BarGuest::lift));
        endpoints.add(DoorRoutes.FAST_LANE, request -> fileAfter(request, Perks::grantFastLane));
    }

    private static GuestFile fileAfter(RequestContext request, BiConsumer<UnitOfWork, UUID> change) {
        change.accept(request.work(), request.id());
        return GuestFiles.one(request.work(), request.id());
    }
}
