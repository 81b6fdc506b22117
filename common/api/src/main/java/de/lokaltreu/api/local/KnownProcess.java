package de.lokaltreu.api.local;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Finds a process again that was noted in a file. */
public final class KnownProcess {
    private static final Duration SAME_START = Duration.ofSeconds(2);

    private KnownProcess() {}

    /** Empty when the pid has since gone to another program, which must not be signalled. */
    public static Optional<ProcessHandle> find(long pid, Instant startedAt) {
        return ProcessHandle.of(pid)
                .filter(process -> process.info()
                        .startInstant()
                        .filter(start ->
                                Duration.between(start, startedAt).abs().compareTo(SAME_START) <= 0)
                        .isPresent());
    }
}
