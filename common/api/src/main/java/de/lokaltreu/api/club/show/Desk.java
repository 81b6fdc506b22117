package de.lokaltreu.api.club.show;

import java.util.List;
import java.util.UUID;

/** What the DJ needs for aiming and drawing. */
public record Desk(List<PartyNumber> numbers, List<PrizeProduct> products) {

    /** {@code adults} are those of the active who can win. */
    public record PartyNumber(int number, int active, int adults) {}

    public record PrizeProduct(UUID id, String name) {}
}
