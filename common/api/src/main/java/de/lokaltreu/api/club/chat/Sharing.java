package de.lokaltreu.api.club.chat;

import org.jspecify.annotations.Nullable;

/** Only an adult sets a status. */
public record Sharing(boolean hidesPresence, @Nullable Status status) {}
