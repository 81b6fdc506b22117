package de.lokaltreu.api.stamps.wallet;

import de.lokaltreu.api.stamps.CampaignTerms;
import de.lokaltreu.api.wire.Between;

/** Which picture of stamps a pass shows. */
public record StampsPicture(
        @Between(min = 0, max = CampaignTerms.MAX_STAMPS) int stamps,
        @Between(min = 1, max = CampaignTerms.MAX_STAMPS) int of) {}
