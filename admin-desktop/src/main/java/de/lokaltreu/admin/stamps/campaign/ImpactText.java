package de.lokaltreu.admin.stamps.campaign;

import de.lokaltreu.api.stamps.CampaignImpact;
import de.lokaltreu.api.stamps.CampaignTerms;
import de.lokaltreu.desktop.text.Messages;
import java.util.StringJoiner;

/** Says what new terms do to the cards that customers already hold. */
final class ImpactText {
    private ImpactText() {}

    static String of(CampaignTerms terms, CampaignImpact impact, Messages messages) {
        StringJoiner text = new StringJoiner("\n");
        text.add(messages.get("impact.terms", terms.stampsRequired(), terms.rewardLabel()) + "\n");
        text.add(messages.get("impact.changed", impact.cardsChanged()));
        if (impact.cardsKeepingTerms() > 0) {
            text.add(messages.get("impact.keeping", impact.cardsKeepingTerms()));
        }
        return text.add(messages.get("impact.rewards", impact.rewardsCreated())).toString();
    }
}
