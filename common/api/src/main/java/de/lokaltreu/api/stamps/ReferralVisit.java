package de.lokaltreu.api.stamps;

import de.lokaltreu.api.wire.Text;

public record ReferralVisit(@Text(max = 200) String ref) {}
