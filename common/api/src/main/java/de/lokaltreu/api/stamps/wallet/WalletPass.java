package de.lokaltreu.api.stamps.wallet;

import org.jspecify.annotations.Nullable;

/**
 * A card's pass with one vendor.
 *
 * @param url puts the pass on the phone that opens it. Absent before the tap, and until Google has the pass
 */
public record WalletPass(WalletVendor vendor, @Nullable String url) {}
