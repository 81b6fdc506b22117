package de.lokaltreu.api.cashbox.dues;

import java.time.LocalDate;
import java.util.UUID;

public record Due(UUID id, String name, int cents, LocalDate day, boolean archived) {}
