package de.lokaltreu.server.cashbox.teams;

import de.lokaltreu.api.cashbox.teams.NewMembership;
import de.lokaltreu.api.cashbox.teams.NewTeammate;
import de.lokaltreu.api.members.Joined;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.tenants.Look;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.api.wire.TypedCodes;
import de.lokaltreu.server.platform.accounts.SignUp;
import de.lokaltreu.server.platform.members.Members;
import de.lokaltreu.server.platform.members.Newcomers;
import de.lokaltreu.server.platform.routing.Call;
import de.lokaltreu.server.platform.tenants.CurrentTenant;
import de.lokaltreu.server.platform.work.Refusal;
import de.lokaltreu.server.platform.work.Transactions;
import de.lokaltreu.server.platform.work.Work;
import java.util.UUID;

/** Lets somebody into a team by its invite code. */
final class JoinTeam {

    private final Transactions transactions;
    private final SignUp signUp;
    private final Newcomers newcomers;

    JoinTeam(Transactions transactions, SignUp signUp, Newcomers newcomers) {
        this.transactions = transactions;
        this.signUp = signUp;
        this.newcomers = newcomers;
    }

    Look look(Work work, String code) {
        enter(work, code);
        return CurrentTenant.look(work);
    }

    Joined asNewcomer(Call call, NewTeammate wanted) {
        // The code comes first, so that nobody without one costs a hash or learns whether an address has an account.
        transactions.asSystem(work -> look(work, wanted.code()));
        SignUp.Newcomer newcomer = signUp.examine(call, wanted.email(), wanted.password());
        enter(call.work(), wanted.code());
        Teams.edit(call.work());
        SignUp.identify(call.work(), newcomer);
        Members.add(call.work(), wanted.displayName());
        return newcomers.welcome(call);
    }

    Look signedIn(Work work, NewMembership wanted) {
        enter(work, wanted.code());
        Teams.edit(work);
        Members.add(work, wanted.displayName());
        newcomers.introduce(work);
        return CurrentTenant.look(work);
    }

    private void enter(Work work, String code) {
        UUID team = work.sql()
                .fetchOptional("SELECT team_with_code(?)", TypedCodes.normalise(code))
                .map(row -> row.get(0, UUID.class))
                .orElseThrow(() -> Refusal.of(ErrorCode.INVITE_INVALID));
        if (!work.askToEnterSharing(team).getAsBoolean() || !CurrentTenant.isOpenFor(work, AreaName.CASHBOX)) {
            throw Refusal.of(ErrorCode.INVITE_INVALID);
        }
        if (newcomers.isClosed(work, AreaName.CASHBOX)) {
            throw Refusal.of(ErrorCode.INVITE_REQUIRED);
        }
    }
}
