package de.lokaltreu.api.stamps;

import de.lokaltreu.api.tenants.Look;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the card's page shows.
 *
 * @param rewardLabel what the stamps now being collected will earn
 * @param rewards earned and not yet redeemed, oldest first
 * @param cardCode what the holder shows at the counter
 * @param hasPicture whether she has that code as a picture or on paper, so that it redeems too
 * @param handedOverAt when, within the last 30 days, the counter put the card on a further phone
 * @param expiresOn the last day on which its stamps and rewards hold without another visit
 * @param formerUrl the server that the shop has moved here from, while that may still hand out earlier cards
 */
public record Card(
        CardState cardState,
        Look shop,
        String rewardLabel,
        List<Reward> rewards,
        boolean hasRecoveryCode,
        @Nullable Offer offer,
        boolean referralsOn,
        String cardCode,
        String cardNumber,
        boolean hasPicture,
        @Nullable Instant handedOverAt,
        CardDesign design,
        @Nullable LocalDate expiresOn,
        @Nullable String formerUrl) {}
