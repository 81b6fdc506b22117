package de.lokaltreu.api.alerts;

import java.time.Instant;

/**
 * What the overview tells the owner to look after.
 *
 * @param alertsMailed whether a mail has gone out with the present settings, and none has failed since
 * @param cleanUpHeld whether deleting old data waits for the owner's word, because the clock has jumped
 * @param serverTime the time that the owner is asked to confirm
 */
public record Attention(int unreadAlerts, boolean alertsMailed, boolean cleanUpHeld, Instant serverTime) {}
