package de.lokaltreu.api.club.chat;

import java.util.UUID;

/** A picture that is upright, scaled and without metadata, and not sent yet. */
public record Draft(UUID id) {}
