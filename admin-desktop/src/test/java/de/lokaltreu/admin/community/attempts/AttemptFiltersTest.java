package de.lokaltreu.admin.community.attempts;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.community.AttemptQuery;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AttemptFiltersTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final Clock NOON = Clock.fixed(Instant.parse("2031-04-02T12:00:00Z"), ZoneId.of("UTC"));
    private final AttemptFilters filters = new AttemptFilters();

    @Test
    void aDayIsTheTenantsEvenWhenTheClocksChange() {
        filters.span.set(Optional.of(AttemptFilters.Span.DATE));
        filters.date.set(LocalDate.of(2031, 3, 30));

        assertThat(filters.query(NOON, BERLIN).apply("next"))
                .isEqualTo(new AttemptQuery(
                        "next",
                        Instant.parse("2031-03-29T23:00:00Z"),
                        Instant.parse("2031-03-30T22:00:00Z"),
                        null,
                        null));
    }

    @ParameterizedTest
    @CsvSource({"HOUR,2031-04-02T11:00:00Z", "DAY,2031-04-01T12:00:00Z", "WEEK,2031-03-26T12:00:00Z"})
    void aSpanReachesUpToNow(AttemptFilters.Span span, Instant from) {
        filters.span.set(Optional.of(span));
        filters.address.set(" 127.0.0.1 ");

        assertThat(filters.query(NOON, BERLIN).apply(null))
                .isEqualTo(new AttemptQuery(null, from, null, "127.0.0.1", null));
    }
}
