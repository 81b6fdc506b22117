package de.lokaltreu.server.club.show;

import de.lokaltreu.api.audit.ActorType;
import de.lokaltreu.api.club.show.ShowRoutes;
import de.lokaltreu.server.platform.limits.RateLimit;
import de.lokaltreu.server.platform.routing.Budget;
import de.lokaltreu.server.platform.routing.Call;
import de.lokaltreu.server.platform.routing.Endpoints;
import de.lokaltreu.server.platform.work.Work;

/** The routes of the show, party mode and the lottery. */
public final class ShowEndpoints {

    private ShowEndpoints() {}

    public static void addTo(Endpoints endpoints) {
        endpoints.add(ShowRoutes.SHOW, call -> Stage.forCaller(call.work()));
        endpoints.add(ShowRoutes.CUE, (call, cue) -> Cues.give(counted(call), cue));
        endpoints.add(ShowRoutes.LEVEL, (call, loudness) -> Cues.passLevel(counted(call), loudness));
        endpoints.add(ShowRoutes.ANNOUNCE, call -> Cues.announceBirthday(counted(call), call.id()));
        endpoints.add(ShowRoutes.PARTY, call -> PartyMode.show(call.work()));
        endpoints
                .add(ShowRoutes.PICK, (call, pick) -> PartyMode.pick(call.work(), pick.number()))
                .limitEach(ActorType.ACCOUNT, RateLimit.COSTLY_ACTIONS);
        endpoints.add(ShowRoutes.DESK, call -> PartyMode.desk(call.work()));
        endpoints.add(ShowRoutes.DRAW, (call, wanted) -> Lottery.draw(counted(call), wanted));
        endpoints.add(ShowRoutes.REDEEM, (call, shown) -> Prizes.redeem(call.work(), shown));
    }

    /** Each reaches every phone, whoever sends it. */
    private static Work counted(Call call) {
        call.budget().spend(RateLimit.SHOW_CUES, call.work().tenantId(), Budget.Counts.ATTEMPTS);
        return call.work();
    }
}
