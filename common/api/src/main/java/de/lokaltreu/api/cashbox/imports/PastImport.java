package de.lokaltreu.api.cashbox.imports;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import de.lokaltreu.api.members.Person;
import java.util.UUID;

public record PastImport(UUID id, Instant at, @Nullable Person by, List<String> files, int added, int settled, @Nullable Instant reversedAt) {}
