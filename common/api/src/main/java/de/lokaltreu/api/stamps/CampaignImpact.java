package de.lokaltreu.api.stamps;

/**
 * What a change of terms does to the cards that have stamps on them.
 *
 * @param cardsChanged those that take the new terms at once, because their target falls
 * @param cardsKeepingTerms those that finish on their old terms
 * @param rewardsCreated the rewards that the lower target earns at once
 */
public record CampaignImpact(int cardsChanged, int cardsKeepingTerms, int rewardsCreated) {}
