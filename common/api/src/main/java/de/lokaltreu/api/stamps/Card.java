package de.lokaltreu.api.stamps;

import de.lokaltreu.api.tenants.Look;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the card's page shows.
 *
 * @param rewardLabel what the stamps now being collected will earn
 * @param rewards earned and not yet redeemed, oldest first
 */
public record Card(
        CardState cardState,
        Look shop,
        String rewardLabel,
        List<Reward> rewards,
        boolean hasRecoveryCode,
        @Nullable Offer offer,
        boolean referralsOn) {}
