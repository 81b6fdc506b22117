package de.lokaltreu.api.accounts;

import de.lokaltreu.api.wire.Text;

public record RefreshToken(@Text(max = 200) String refreshToken) {}
