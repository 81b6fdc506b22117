package de.lokaltreu.server.club.guests;

import de.lokaltreu.api.club.guests.NewGuest;
import de.lokaltreu.api.members.Joined;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.server.platform.accounts.SignUp;
import de.lokaltreu.server.platform.members.Members;
import de.lokaltreu.server.platform.members.Newcomers;
import de.lokaltreu.server.platform.routing.Call;
import de.lokaltreu.server.platform.tenants.CurrentTenant;
import de.lokaltreu.server.platform.work.Refusal;
import de.lokaltreu.server.platform.work.Work;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes somebody a guest, with a new account or the one that they have. */
public final class JoinClub {

    private final SignUp signUp;
    private final Newcomers newcomers;

    public JoinClub(SignUp signUp, Newcomers newcomers) {
        this.signUp = signUp;
        this.newcomers = newcomers;
    }

    public Joined run(Call call, NewGuest wanted) {
        SignUp.Newcomer newcomer = signUp.examine(call, wanted.email(), wanted.password());
        Work work = call.work();
        if (!work.askToEnterSharing(wanted.tenantId()).getAsBoolean()) {
            throw Refusal.notFound();
        }
        CurrentTenant.requireOpen(work, Set.of(AreaName.CLUB));
        if (newcomers.isClosed(work, AreaName.CLUB)) {
            throw Refusal.of(ErrorCode.INVITE_REQUIRED);
        }
        admit(work, newcomer, wanted.displayName(), wanted.dateOfBirth());
        return newcomers.welcome(call);
    }

    /** Leaves the newcomer as the actor. A date of birth that the club's group knows already stays. */
    public static void admit(Work work, SignUp.Newcomer newcomer, String displayName, @Nullable LocalDate born) {
        SignUp.identify(work, newcomer);
        Members.add(work, displayName);
        Patrons.enrolActor(work);
        if (born != null) {
            AgeRecords.state(work, born);
        }
    }
}
