package de.lokaltreu.server.areas.stamps.counter;

import de.lokaltreu.api.stamps.CampaignTerms;
import de.lokaltreu.api.stamps.CardReference;
import de.lokaltreu.api.stamps.CardState;
import de.lokaltreu.api.stamps.CardSummary;
import de.lokaltreu.api.stamps.Reward;
import de.lokaltreu.server.areas.stamps.card.ActiveCampaign;
import de.lokaltreu.server.areas.stamps.card.CardCodes;
import de.lokaltreu.server.areas.stamps.card.StampCard;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.CardCodesRecord;
import java.util.List;

/** Tells a counter how a card stands, and never its code. */
public final class LookUpCard {
    private LookUpCard() {}

    public static CardSummary run(UnitOfWork work, CardReference shown) {
        CardCodesRecord found = CardCodes.require(work, shown);
        if (found.getCardId() == null) {
            CampaignTerms terms = ActiveCampaign.terms(work);
            return new CardSummary(
                    CardState.of(0, terms, 0), found.getNumber(), terms.rewardLabel(), false, List.of(), null);
        }
        return describe(work, StampCard.read(work, found.getCardId()));
    }

    public static CardSummary describe(UnitOfWork work, StampCard card) {
        List<Reward> rewards = card.rewards().open();
        return new CardSummary(
                card.stateWith(rewards.size()),
                CardCodes.of(work, card.id()).get().getNumber(),
                card.progress().terms().rewardLabel(),
                true,
                rewards,
                card.expiresOn(ActiveCampaign.of(work).rules(), rewards.size()));
    }
}
