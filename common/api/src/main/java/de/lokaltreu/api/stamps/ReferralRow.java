package de.lokaltreu.api.stamps;

import java.time.Instant;
import java.time.LocalDate;

/**
 * One period's referral figures.
 *
 * @param linkVisits browsers without a card that opened a friend's link
 * @param qualified friends who got their first stamp
 * @param bonusStamps those credited to the referrers, less those taken back
 */
public record ReferralRow(Instant start, LocalDate day, int linkVisits, int qualified, int bonusStamps) {}
