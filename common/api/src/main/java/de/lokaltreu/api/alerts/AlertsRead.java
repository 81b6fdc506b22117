package de.lokaltreu.api.alerts;

import java.util.UUID;

/** Marks alerts as read up to the newest that was shown, so that one which has just arrived stays unread. */
public record AlertsRead(UUID upTo) {}
