package de.lokaltreu.api.stamps.wallet;

import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/**
 * An owner's own certificate from Apple. The files are in Base64.
 *
 * @param certificate the Pass Type ID certificate with its key, as PKCS #12
 * @param intermediate Apple's WWDR certificate, unless the other file holds it
 */
public record AppleAccount(
        @Text(max = 32_000, pattern = AppleAccount.BASE64) String certificate,
        @Text(min = 0, max = 200) String password,

        @Nullable @Text(max = 16_000, pattern = AppleAccount.BASE64)
        String intermediate) {
    static final String BASE64 = "[A-Za-z0-9+/]+={0,2}";

    @Override
    public String toString() {
        return "AppleAccount";
    }
}
