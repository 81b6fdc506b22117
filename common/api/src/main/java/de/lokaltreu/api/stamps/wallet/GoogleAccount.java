package de.lokaltreu.api.stamps.wallet;

import de.lokaltreu.api.wire.Text;

/**
 * An owner's own account with Google.
 *
 * @param key the text of a service account's JSON key file
 */
public record GoogleAccount(
        @Text(max = 30, pattern = GoogleAccount.ISSUER_ID) String issuerId,
        @Text(max = 16_000) String key) {
    public static final String ISSUER_ID = "[0-9]{1,30}";

    @Override
    public String toString() {
        return "GoogleAccount " + issuerId;
    }
}
