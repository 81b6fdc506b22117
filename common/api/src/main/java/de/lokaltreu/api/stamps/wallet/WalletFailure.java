package de.lokaltreu.api.stamps.wallet;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Why a vendor has not got a change to a pass. */
public enum WalletFailure {
    @JsonProperty("unreachable")
    UNREACHABLE,
    /** The certificate or key is missing, has expired or was revoked. */
    @JsonProperty("refused")
    REFUSED
}
