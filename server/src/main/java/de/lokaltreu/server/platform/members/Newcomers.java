package de.lokaltreu.server.platform.members;

import de.lokaltreu.api.members.Joined;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.server.platform.Areas;
import de.lokaltreu.server.platform.accounts.SignUp;
import de.lokaltreu.server.platform.routing.Call;
import de.lokaltreu.server.platform.work.Work;
import java.util.function.Supplier;

/** Lets somebody into a tenant through one of its areas, with a say for the others. */
public final class Newcomers {
    private final Supplier<Areas> areas;
    private final ConfirmEmail confirmEmail;

    public Newcomers(Supplier<Areas> areas, ConfirmEmail confirmEmail) {
        this.areas = areas;
        this.confirmEmail = confirmEmail;
    }

    /** Whether another area insists on being the only way in. */
    public boolean isClosed(Work work, AreaName way) {
        return areas.get().of(work).stream().anyMatch(area -> area.name() != way && area.isOnlyWayIn());
    }

    /** For the actor, who has just become a member. */
    public Joined welcome(Call call) {
        areas.get().of(call.work()).forEach(area -> area.welcomeActor(call.work()));
        confirmEmail.mailLinkIfPossible(call.work());
        return SignUp.signIn(call);
    }
}
