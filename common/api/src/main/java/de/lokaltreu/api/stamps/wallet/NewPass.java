package de.lokaltreu.api.stamps.wallet;

import de.lokaltreu.api.wire.Text;

/** A customer's tap on a Wallet button. The pass keeps the language. */
public record NewPass(
        WalletVendor vendor,
        @Text(max = 2, pattern = "de|en") String language) {}
