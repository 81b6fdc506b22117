package de.lokaltreu.api.accounts;

import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/** The token is absent where it comes as a cookie. */
public record RefreshToken(@Text(max = 200) @Nullable String refreshToken) {}
