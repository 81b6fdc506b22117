package de.lokaltreu.server.areas.club.offline;

import static de.lokaltreu.server.schema.Tables.CLUB_OFFLINE_ACTIONS;

import de.lokaltreu.api.club.offline.OfflineRoutes;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.kernel.routing.Endpoints;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.ClubOfflineActionsRecord;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;

/** The routes with which the door and the cloakroom work through an outage. */
public final class OfflineEndpoints {
    private OfflineEndpoints() {}

    public static void addTo(Endpoints endpoints) {
        endpoints.add(OfflineRoutes.DOOR_COPY, (request, query) -> StationCopies.forDoor(request.work(), query));
        endpoints.add(OfflineRoutes.CLOAKROOM_COPY, request -> StationCopies.forCloakroom(request.work()));
        endpoints.add(
                OfflineRoutes.REPORT_DOOR_ACTION,
                (request, action) -> once(
                        request.work(),
                        action.id(),
                        action.at(),
                        at -> new ReplayDoorAction(request.work(), action, at).run()));
        endpoints.add(
                OfflineRoutes.REPORT_CLOAKROOM_ACTION,
                (request, action) -> once(
                        request.work(),
                        action.id(),
                        action.at(),
                        at -> new ReplayCloakroomAction(request.work(), action, at).run()));
    }

    /** A device's clock may run ahead, so the replay gets no later time than now. */
    private static None once(UnitOfWork work, UUID id, Instant at, Consumer<Instant> replay) {
        work.locks().tenantShared();
        if (work.sql()
                        .insertInto(CLUB_OFFLINE_ACTIONS)
                        .set(new ClubOfflineActionsRecord(work.tenantId(), id, work.now()))
                        .onConflictDoNothing()
                        .execute()
                > 0) {
            replay.accept(Collections.min(List.of(at.truncatedTo(ChronoUnit.MILLIS), work.now())));
        }
        return None.NONE;
    }
}
