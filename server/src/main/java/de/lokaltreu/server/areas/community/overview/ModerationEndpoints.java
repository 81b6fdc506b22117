package de.lokaltreu.server.areas.community.overview;

import de.lokaltreu.api.community.Lifting;
import de.lokaltreu.api.community.MemberFile;
import de.lokaltreu.api.community.StandingRoutes;
import de.lokaltreu.api.community.Statement;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.server.areas.community.sanctions.SanctionList;
import de.lokaltreu.server.areas.community.sanctions.Sanctions;
import de.lokaltreu.server.kernel.routing.Endpoints;
import de.lokaltreu.server.kernel.routing.RequestContext;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.SuspensionsRecord;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/** The routes of warnings, suspensions, appeals and notes. A moderator's change answers with the member's file. */
public final class ModerationEndpoints {
    private ModerationEndpoints() {}

    public static void addTo(Endpoints endpoints) {
        endpoints.add(
                StandingRoutes.WARN, (call, reason) -> fileAfter(call, (work, id) -> Sanctions.warn(work, id, reason)));
        endpoints.add(
                StandingRoutes.SUSPEND,
                (call, wanted) -> fileAfter(call, (work, id) -> Sanctions.suspend(work, id, wanted)));
        endpoints.add(
                StandingRoutes.ADD_NOTE,
                (call, note) -> fileAfter(call, (work, id) -> MemberNotes.add(work, id, note)));
        endpoints.add(
                StandingRoutes.APPEAL,
                (call, appeal) -> Sanctions.appeal(
                        call.work(),
                        Sanctions.suspensionOf(call.work(), call.work().actorId()),
                        appeal));
        endpoints.add(
                StandingRoutes.APPEAL_WARNING,
                (call, appeal) -> Sanctions.appeal(call.work(), Sanctions.warning(call.work(), call.id()), appeal));
        endpoints.add(StandingRoutes.APPEALS, (call, query) -> SanctionList.appeals(call.work(), query));
        addDecisions(endpoints, StandingRoutes.LIFT, StandingRoutes.REJECT_APPEAL, Sanctions::suspensionOf);
        addDecisions(endpoints, StandingRoutes.LIFT_WARNING, StandingRoutes.REJECT_WARNING_APPEAL, Sanctions::warning);
    }

    private static void addDecisions(
            Endpoints endpoints,
            Route<Lifting, MemberFile> lift,
            Route<Statement, MemberFile> rejectAppeal,
            BiFunction<UnitOfWork, UUID, SuspensionsRecord> find) {
        endpoints.add(lift, (call, lifting) -> {
            SuspensionsRecord sanction = find.apply(call.work(), call.id());
            Sanctions.lift(call.work(), sanction, lifting);
            return ShowMember.file(call.work(), sanction.getMemberId());
        });
        endpoints.add(rejectAppeal, (call, reason) -> {
            SuspensionsRecord sanction = find.apply(call.work(), call.id());
            Sanctions.rejectAppeal(call.work(), sanction, reason);
            return ShowMember.file(call.work(), sanction.getMemberId());
        });
    }

    private static MemberFile fileAfter(RequestContext call, BiConsumer<UnitOfWork, UUID> change) {
        change.accept(call.work(), call.id());
        return ShowMember.file(call.work(), call.id());
    }
}
