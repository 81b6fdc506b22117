package de.lokaltreu.server.areas.club.door;

import de.lokaltreu.api.club.calendar.Ages;
import de.lokaltreu.api.club.calendar.Night;
import de.lokaltreu.api.club.door.DoorState;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.server.areas.club.calendar.CurrentNight;
import de.lokaltreu.server.areas.club.guests.GuestStatus;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.areas.club.guests.HeadCount;
import de.lokaltreu.server.areas.club.guests.YouthProtection;
import de.lokaltreu.server.areas.club.settings.CurrentClub;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.tenants.CurrentTenant;
import de.lokaltreu.server.schema.tables.records.ClubsRecord;
import java.util.List;

/** What the door's screen shows: the head count, and the minors who need attention. */
final class ShowDoor {
    private ShowDoor() {}

    static DoorState state(UnitOfWork work) {
        ClubsRecord club = CurrentClub.read(work);
        Night night = CurrentNight.of(work);
        int inside = HeadCount.inside(work);
        int walkIns = HeadCount.walkIns(work);
        List<GuestStatus> minors = GuestStatuses.all(work, GuestStatuses.minorsInside(work));
        return new DoorState(
                night.date(),
                inside,
                walkIns,
                club.getCapacity(),
                club.getMinimumAge() < Ages.ADULT ? CurrentClub.ageLimits(club).curfewIn(night) : null,
                GuestFiles.of(
                        work, minors.stream().filter(YouthProtection::mustLeave).toList()),
                GuestFiles.of(
                        work,
                        minors.stream()
                                .filter(minor ->
                                        YouthProtection.isLeftAlone(minor) && !YouthProtection.mustLeave(minor))
                                .toList()),
                Conflicts.open(work),
                CurrentTenant.hasArea(work, AreaName.STAMPS));
    }
}
