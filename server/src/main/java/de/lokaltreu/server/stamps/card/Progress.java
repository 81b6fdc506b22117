package de.lokaltreu.server.stamps.card;

import de.lokaltreu.api.stamps.CampaignTerms;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a card stands, and the rules by which that changes. No rule loses a stamp or makes one up.
 *
 * @param stamps below the target; below zero while the card owes stamps that were taken back
 * @param earned the terms of each reward that the last change has earned
 */
public record Progress(int stamps, CampaignTerms terms, List<CampaignTerms> earned) {
    /** Each full card turns into a reward, and the rest goes on under the campaign's present terms. */
    public Progress plus(int added, CampaignTerms campaign) {
        List<CampaignTerms> rewards = new ArrayList<>();
        int left = stamps + added;
        CampaignTerms collecting = terms;
        while (left >= collecting.stampsRequired()) {
            rewards.add(collecting);
            left -= collecting.stampsRequired();
            collecting = campaign;
        }
        return new Progress(left, left > 0 ? collecting : campaign, rewards);
    }

    /** A started card takes new terms only if they ask for fewer stamps. */
    public Progress under(CampaignTerms campaign) {
        boolean better = campaign.stampsRequired() < terms.stampsRequired();
        return new Progress(stamps, better ? campaign : terms, List.of()).plus(0, campaign);
    }

    /** The stamps of both cards, towards the lower target. */
    public Progress mergedWith(Progress other, CampaignTerms campaign) {
        boolean othersCount = stamps <= 0 || other.terms.stampsRequired() < terms.stampsRequired();
        return new Progress(stamps, othersCount ? other.terms : terms, List.of()).plus(other.stamps, campaign);
    }
}
