package de.lokaltreu.api.privacy;

import de.lokaltreu.api.accounts.Registration;
import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/**
 * What imprint, privacy notice and the documents are filled from. Whatever is absent is empty.
 *
 * @param responsible the person or company that runs the tenant
 * @param register the commercial register or the chamber of crafts, with its number
 * @param hostingProvider who runs the server, unless it is the shop's own PC
 */
public record LegalDetails(
        @Text(max = 200) @Nullable String responsible,
        @Text(max = 120) @Nullable String street,
        @Text(max = 120) @Nullable String postcodeAndCity,

        @Text(max = 254, pattern = Registration.EMAIL) @Nullable
        String email,

        @Text(max = 40) @Nullable String phone,
        @Text(max = 40) @Nullable String vatId,
        @Text(max = 200) @Nullable String register,
        @Text(max = 200) @Nullable String hostingProvider,
        @Text(max = 200) @Nullable String tunnelProvider,
        @Text(max = 200) @Nullable String storageProvider) {
    /** Whether the least that an imprint needs is there. */
    public boolean sufficeForImprint() {
        return responsible != null && street != null && postcodeAndCity != null && email != null;
    }
}
