package de.lokaltreu.api.club.offline;

import static de.lokaltreu.api.wire.Caller.CLOAKROOM;
import static de.lokaltreu.api.wire.Caller.DOOR;

import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;

/** How the door and the cloakroom prepare for working without the server, and report afterwards. */
public final class OfflineRoutes {
    public static final Route<DoorCopyQuery, DoorCopy> DOOR_COPY = Route.get(
                    "/v1/club/door/copy", "What a door needs without the server")
            .by(DOOR)
            .takes(DoorCopyQuery.class)
            .answers(200, DoorCopy.class);

    public static final Route<DoorAction, None> REPORT_DOOR_ACTION = Route.post(
                    "/v1/club/door/offline-actions", "Report what the door did without the server")
            .by(DOOR)
            .takes(DoorAction.class)
            .answersNothing();

    public static final Route<None, CloakroomCopy> CLOAKROOM_COPY = Route.get(
                    "/v1/club/cloakroom/copy", "What a cloakroom needs without the server")
            .by(CLOAKROOM)
            .answers(200, CloakroomCopy.class);

    public static final Route<CloakroomAction, None> REPORT_CLOAKROOM_ACTION = Route.post(
                    "/v1/club/cloakroom/offline-actions", "Report what the cloakroom did without the server")
            .by(CLOAKROOM)
            .takes(CloakroomAction.class)
            .answersNothing();

    private OfflineRoutes() {}
}
