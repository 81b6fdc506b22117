package de.lokaltreu.api.moves;

import de.lokaltreu.api.wire.Text;
import java.util.List;

/** What both servers count, and must agree on, before the old one lets go. */
public record MoveTotals(List<Total> totals) {

    public record Total(@Text(max = 40) String name, long value) {}
}
