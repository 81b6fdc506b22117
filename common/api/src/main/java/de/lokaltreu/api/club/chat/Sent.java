package de.lokaltreu.api.club.chat;

import java.util.UUID;

/** Without the content, which must not enter the answer that is kept for a retry. */
public record Sent(UUID id, int number) {}
