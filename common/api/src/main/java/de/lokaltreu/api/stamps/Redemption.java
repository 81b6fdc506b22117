package de.lokaltreu.api.stamps;

import de.lokaltreu.api.wire.Text;

/** The customer's code, scanned, or the short code in its place. */
public record Redemption(@Text(max = 2000) String redeemToken) {}
