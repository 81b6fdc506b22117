package de.lokaltreu.api.community;

import de.lokaltreu.api.wire.Between;
import de.lokaltreu.api.wire.Text;

public record CreditAdjustment(
        @Between(min = -1000, max = 1000) int amount,
        @Text(max = 200) String reason) {}
