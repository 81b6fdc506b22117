package de.lokaltreu.api.stamps;

import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/** A scanned stamp code, and the referral code that brought the customer, if any. */
public record Claim(
        @Text(max = 2000) String qrToken,
        @Text(min = 0, max = 200) @Nullable String ref) {}
