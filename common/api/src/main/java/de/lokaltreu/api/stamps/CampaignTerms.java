package de.lokaltreu.api.stamps;

import de.lokaltreu.api.wire.Between;
import de.lokaltreu.api.wire.Text;

public record CampaignTerms(
        @Between(min = 1, max = MAX_STAMPS) int stampsRequired,
        @Text(max = MAX_LABEL) String rewardLabel) {

    public static final int MAX_STAMPS = 50;
    public static final int MAX_LABEL = 80;
}
