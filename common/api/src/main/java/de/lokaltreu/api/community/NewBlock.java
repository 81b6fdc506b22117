package de.lokaltreu.api.community;

import de.lokaltreu.api.wire.Between;
import de.lokaltreu.api.wire.Text;

public record NewBlock(
        @Text(max = 60) String address,
        @Between(min = 1, max = 4320) int hours) {}
