package de.lokaltreu.api.community;

import de.lokaltreu.api.members.Person;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What stands out in the attempt log, worst first, and what has been done about it. Each list has up to 100. */
public record Suspects(
        List<SuspectAddress> addresses,
        List<SuspectEmail> emails,
        List<AddressBlock> blocks,
        List<EmailFlag> flags,
        boolean typedCodesPaused) {

    public record SuspectAddress(String address, int failures, Instant lastAt) {}

    public record SuspectEmail(String email, int codes, Instant lastAt) {}

    /** An automatic one is a lock after wrong codes. */
    public record AddressBlock(
            UUID id,
            String address,
            Instant until,
            boolean automatic,
            @Nullable Person by) {}

    public record EmailFlag(
            UUID id,
            String email,
            Instant at,
            @Nullable String reason,
            @Nullable Person by) {}
}
