package de.lokaltreu.api.club.chat;

import java.util.UUID;

public record NewParticipant(UUID friendId) {}
