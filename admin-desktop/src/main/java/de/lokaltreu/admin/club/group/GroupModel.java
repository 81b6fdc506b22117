package de.lokaltreu.admin.club.group;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.RemoteValue;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.ShopContext;
import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.settings.ClubGroup;
import de.lokaltreu.api.club.settings.ClubRoutes;
import de.lokaltreu.api.club.settings.NewProposal;
import de.lokaltreu.api.club.settings.ProposalAnswer;
import de.lokaltreu.api.club.settings.VenueDetails;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.client.Refused;
import de.lokaltreu.desktop.client.Sender;
import de.lokaltreu.desktop.text.MessageBundle;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The club's group, and the owner's say in it. */
final class GroupModel {
    final RemoteValue<ClubGroup> group;
    private final ApiClient api;
    private final MessageBundle messages;

    GroupModel(ShopContext shop, Scope scope) {
        api = shop.api();
        messages = scope.messages();
        group = shop.watch(scope, () -> shop.api().call(ClubRoutes.GROUP), ClubLiveEvent.CLUB_CHANGED);
    }

    /** The other club is named by its short name, or by the address that ends in it. */
    Change<ClubGroup> proposing(String club, @Nullable String groupName) {
        String shortName = club.strip().toLowerCase(Locale.ROOT).replaceFirst(".*/k/", "");
        return Change.of(sender -> propose(sender, new NewProposal(shortName, groupName)))
                .unless(shortName.length() > 30 || !shortName.matches(VenueDetails.SHORT_NAME), "group.unknown");
    }

    Change<ClubGroup> answering(ClubGroup.Proposal proposal, boolean agree) {
        return Change.of(sender -> sender.sendOn(api, ClubRoutes.ANSWER, proposal.id(), new ProposalAnswer(agree)));
    }

    Change<ClubGroup> leaving() {
        return Change.of(sender -> sender.send(api, ClubRoutes.LEAVE_GROUP));
    }

    private ClubGroup propose(Sender sender, NewProposal proposal) {
        try {
            return sender.send(api, ClubRoutes.PROPOSE, proposal);
        } catch (Refused refusal) {
            if (refusal.is(CoreError.INVALID_REQUEST)) {
                throw new UserFacingException(messages.get("group.unknown"));
            }
            throw refusal;
        }
    }
}
