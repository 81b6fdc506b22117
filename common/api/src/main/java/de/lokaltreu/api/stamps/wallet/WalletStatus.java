package de.lokaltreu.api.stamps.wallet;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether a shop's cards can go into a Wallet.
 *
 * @param https without it, no button shows
 */
public record WalletStatus(boolean https, List<VendorStatus> vendors) {
    /**
     * One vendor.
     *
     * @param issuer Apple's pass type or Google's issuer id, if new passes have one
     * @param own whether that is the owner's and not the operator's
     * @param waiting the passes whose last change the vendor has not got yet
     */
    public record VendorStatus(
            WalletVendor vendor,
            @Nullable String issuer,
            boolean own,
            @Nullable Instant validUntil,
            int passes,
            int waiting,
            @Nullable WalletFailure failure) {}
}
