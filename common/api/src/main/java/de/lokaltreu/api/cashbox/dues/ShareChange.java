package de.lokaltreu.api.cashbox.dues;

import java.util.UUID;

public record ShareChange(UUID playerId, boolean exempt) {}
