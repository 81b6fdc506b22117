package de.lokaltreu.api.stamps;

import java.util.List;
import java.util.UUID;

/**
 * Takes a browser's cards to the server's present address, where it has none of its cookies.
 *
 * @param cards for each a code, which the page there recovers
 */
public record CardMove(String publicUrl, List<MovedCard> cards) {
    public record MovedCard(UUID shop, String code) {}
}
