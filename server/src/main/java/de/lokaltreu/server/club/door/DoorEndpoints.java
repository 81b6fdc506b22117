package de.lokaltreu.server.club.door;

import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.club.birthdays.Perks;
import de.lokaltreu.server.club.guests.Passes;
import de.lokaltreu.server.club.guests.Patrons;
import de.lokaltreu.server.club.guests.ShowGuest;
import de.lokaltreu.server.platform.address.PublicAddress;
import de.lokaltreu.server.platform.routing.Call;
import de.lokaltreu.server.platform.routing.Cursor;
import de.lokaltreu.server.platform.routing.Endpoints;
import de.lokaltreu.server.platform.work.Work;
import java.util.UUID;
import java.util.function.BiConsumer;

/** The door's routes. */
public final class DoorEndpoints {

    private DoorEndpoints() {}

    public static void addTo(Endpoints endpoints, PublicAddress address) {
        endpoints.add(DoorRoutes.STATE, call -> HeadCount.state(call.work()));
        endpoints.add(DoorRoutes.CHECK_IN, (call, wanted) -> CheckIns.atDoor(call.work(), wanted));
        endpoints.add(DoorRoutes.CHECK_OUT, (call, wanted) -> {
            UUID id = Passes.required(call.work(), wanted.pass(), wanted.guestId())
                    .id();
            CheckOuts.run(call.work(), id);
            return GuestFiles.one(call.work(), id);
        });
        endpoints.add(DoorRoutes.COUNT, (call, people) -> {
            HeadCount.count(call.work(), people.change());
            return HeadCount.state(call.work());
        });
        endpoints.add(DoorRoutes.ENTRANCE_CODE, call -> EntranceCodes.current(call.work(), address.url()));
        endpoints.add(DoorRoutes.GUESTS, (call, query) -> GuestFiles.page(call.work(), query));
        endpoints.add(DoorRoutes.GUEST, call -> GuestFiles.one(call.work(), call.id()));
        endpoints.add(
                DoorRoutes.VISITS,
                call -> Page.whole(ShowGuest.visits(
                        call.work(), Patrons.get(call.work(), call.id()).id(), Cursor.PAGE_SIZE)));
        endpoints.add(
                DoorRoutes.VERIFY, (call, seen) -> fileAfter(call, (work, id) -> Vouching.verify(work, id, seen)));
        endpoints.add(
                DoorRoutes.CONFIRM_PHONE,
                (call, rung) -> fileAfter(call, (work, id) -> Vouching.confirmPhone(work, id, rung.phone())));
        endpoints.add(
                DoorRoutes.TRUST,
                (call, wanted) -> fileAfter(call, (work, id) -> Vouching.trust(work, id, wanted.trusted())));
        endpoints.add(
                DoorRoutes.BAR_GUEST, (call, wanted) -> fileAfter(call, (work, id) -> Barring.bar(work, id, wanted)));
        endpoints.add(DoorRoutes.LIFT_BAR, call -> fileAfter(call, Barring::lift));
        endpoints.add(DoorRoutes.FAST_LANE, call -> fileAfter(call, Perks::grantFastLane));
    }

    private static GuestFile fileAfter(Call call, BiConsumer<Work, UUID> change) {
        change.accept(call.work(), call.id());
        return GuestFiles.one(call.work(), call.id());
    }
}
