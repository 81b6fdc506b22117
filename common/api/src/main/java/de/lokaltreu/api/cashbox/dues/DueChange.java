package de.lokaltreu.api.cashbox.dues;

import de.lokaltreu.api.wire.Text;

public record DueChange(@Text(max = 100) String name, boolean archived) {}
