package de.lokaltreu.api.stamps;

import de.lokaltreu.api.wire.TypedCodes;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A one-time code for a reward. The QR holds {@code redeemToken} as it is.
 *
 * @param shortCode six digits that staff can type in its place
 * @param reward expanded only
 */
public record RewardCode(
        String redeemToken,
        String shortCode,
        Instant expiresAt,
        @Nullable Reward reward) {

    public static final int TOKEN_LENGTH = 26;
    public static final int SHORT_CODE_LENGTH = 6;

    /** Tells a reward's QR from any other that a camera may see. */
    public static boolean looksLikeToken(String scanned) {
        return TypedCodes.isCode(TypedCodes.normalise(scanned), TOKEN_LENGTH);
    }
}
