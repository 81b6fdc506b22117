package de.lokaltreu.admin.community.members;

import de.lokaltreu.admin.state.Change;
import de.lokaltreu.api.community.CreditAdjustment;
import de.lokaltreu.api.community.Lifting;
import de.lokaltreu.api.community.MemberFile;
import de.lokaltreu.api.community.NewSuspension;
import de.lokaltreu.api.community.Rank;
import de.lokaltreu.api.community.RankChange;
import de.lokaltreu.api.community.Sanction;
import de.lokaltreu.api.community.StandingRoutes;
import de.lokaltreu.api.community.Statement;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.desktop.client.ApiClient;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What moderators and admins do to one member. */
record MemberChanges(ApiClient api, UUID member) {
    enum Direction {
        GIVE,
        TAKE
    }

    Change<MemberFile> rank(Rank rank) {
        return Change.of(sender -> sender.sendOn(api, StandingRoutes.CHANGE_RANK, member, new RankChange(rank)));
    }

    Change<MemberFile> credits(Direction direction, int amount, String reason) {
        CreditAdjustment adjustment =
                new CreditAdjustment(direction == Direction.GIVE ? amount : -amount, reason.strip());
        return Change.of(sender -> sender.sendOn(api, StandingRoutes.ADJUST_CREDITS, member, adjustment))
                .unless(reason.isBlank(), "reason.missing");
    }

    Change<MemberFile> withReason(Route<Statement, MemberFile> decision, String reason) {
        return Change.of(sender -> sender.sendOn(api, decision, member, new Statement(reason.strip())))
                .unless(reason.isBlank(), "reason.missing");
    }

    Change<MemberFile> suspend(String reason, @Nullable Instant until) {
        return Change.of(sender ->
                        sender.sendOn(api, StandingRoutes.SUSPEND, member, new NewSuspension(reason.strip(), until)))
                .unless(reason.isBlank(), "reason.missing");
    }

    Change<MemberFile> note(String text) {
        return Change.of(sender -> sender.sendOn(api, StandingRoutes.ADD_NOTE, member, new Statement(text.strip())))
                .unless(text.isBlank(), "review.note.missing");
    }

    Change<MemberFile> lift(Sanction sanction, String reason) {
        return decide(sanction, StandingRoutes.LIFT_WARNING, StandingRoutes.LIFT, new Lifting(reason.strip()))
                .unless(reason.isBlank(), "reason.missing");
    }

    Change<MemberFile> rejectAppeal(Sanction sanction, String reason) {
        return decide(
                        sanction,
                        StandingRoutes.REJECT_WARNING_APPEAL,
                        StandingRoutes.REJECT_APPEAL,
                        new Statement(reason.strip()))
                .unless(reason.isBlank(), "reason.missing");
    }

    private <I> Change<MemberFile> decide(
            Sanction sanction, Route<I, MemberFile> onWarning, Route<I, MemberFile> onSuspension, I input) {
        return Change.of(sender -> sanction.kind() == Sanction.SanctionKind.WARNING
                ? sender.sendOn(api, onWarning, sanction.id(), input)
                : sender.sendOn(api, onSuspension, member, input));
    }

    <T> Change<T> plainly(Route<None, T> decision) {
        return Change.of(sender -> sender.sendOn(api, decision, member));
    }
}
