package de.lokaltreu.api.stamps.wallet;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Whose Wallet a pass is in. */
public enum WalletVendor {
    @JsonProperty("apple")
    APPLE,
    @JsonProperty("google")
    GOOGLE
}
