package de.lokaltreu.server.platform.backup;

import de.lokaltreu.api.reach.Fingerprint;
import de.lokaltreu.server.platform.retention.Retention;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Backups whose names are a prefix and their moment, in UTC. No other file is ever touched. */
public record Series(String prefix) {
    public static final Series REPLACED = new Series("replaced-");
    public static final Series BEFORE_UPGRADE = new Series("before-upgrade-");

    private static final String EXTENSION = ".ltbackup";
    private static final DateTimeFormatter MOMENT =
            DateTimeFormatter.ofPattern("uuuu-MM-dd_HH-mm-ss.SSS'Z'").withZone(ZoneOffset.UTC);

    /** Up to this age, one backup is kept for each span. */
    private record Tier(Duration age, Duration span) {}

    private static final List<Tier> TIERS = List.of(
            new Tier(Duration.ofHours(2), Duration.ofMinutes(5)),
            new Tier(Duration.ofDays(1), Duration.ofHours(1)),
            new Tier(Duration.ofDays(14), Duration.ofDays(1)),
            new Tier(Duration.ofDays(56), Duration.ofDays(7)),
            new Tier(Retention.RECORDS, Duration.ofDays(28)));

    /** Named after the server, so that two shops can share a folder. */
    static Series of(Fingerprint server) {
        return new Series("lokaltreu-"
                + server.forComparing().substring(0, 9).replace(" ", "").toLowerCase(Locale.ROOT) + "-");
    }

    public String nameAt(Instant moment) {
        return prefix + MOMENT.format(moment) + EXTENSION;
    }

    /** Keeps the newest of each span, so that what has been erased leaves the backups as early as it can. */
    void thinOut(Shelf shelf, Instant now) throws IOException {
        Set<List<Object>> filled = new HashSet<>();
        for (Instant made : newestFirst(shelf)) {
            Optional<Tier> tier = TIERS.stream()
                    .filter(each -> made.isAfter(now.minus(each.age())))
                    .findFirst();
            if (tier.isEmpty()
                    || !filled.add(List.of(
                            tier.get(),
                            made.getEpochSecond() / tier.get().span().toSeconds()))) {
                shelf.delete(nameAt(made));
            }
        }
    }

    void deleteExpired(Shelf shelf, Instant now) throws IOException {
        for (Instant made : newestFirst(shelf)) {
            if (made.isBefore(now.minus(Retention.RECORDS))) {
                shelf.delete(nameAt(made));
            }
        }
    }

    private List<Instant> newestFirst(Shelf shelf) throws IOException {
        return shelf.names(prefix).stream()
                .flatMap(name -> momentOf(name).stream())
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    private Optional<Instant> momentOf(String name) {
        try {
            return Optional.of(name)
                    .filter(each -> each.endsWith(EXTENSION))
                    .map(each -> MOMENT.parse(
                            each.substring(prefix.length(), each.length() - EXTENSION.length()), Instant::from));
        } catch (DateTimeParseException renamed) {
            return Optional.empty();
        }
    }
}
