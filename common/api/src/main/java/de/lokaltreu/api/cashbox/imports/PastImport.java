package de.lokaltreu.api.cashbox.imports;

import de.lokaltreu.api.members.Person;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

public record PastImport(
        UUID id,
        Instant at,
        @Nullable Person by,
        List<String> files,
        int added,
        int settled,
        @Nullable Instant reversedAt) {}
