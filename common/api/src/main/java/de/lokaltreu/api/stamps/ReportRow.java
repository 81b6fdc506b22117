package de.lokaltreu.api.stamps;

import java.time.Instant;
import java.time.LocalDate;

/**
 * One period's figures.
 *
 * @param start the period's first moment
 * @param day the period's first day in the tenant's time zone
 * @param rewards those redeemed
 * @param newCards cards that got their first stamp
 * @param returningCards visits by cards that had a stamp on an earlier day; a card counts once a day
 */
public record ReportRow(Instant start, LocalDate day, int stamps, int rewards, int newCards, int returningCards) {}
