package de.lokaltreu.admin.events;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.admin.state.Change;
import de.lokaltreu.api.events.EventDetails;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventDraftTest {
    private final EventDraft draft = new EventDraft(ZoneId.of("America/New_York"), LocalDate.of(2031, 7, 3));

    @ParameterizedTest
    @CsvSource({"18,2031-07-04T22:00:00Z", "9:05,2031-07-04T13:05:00Z", "20.30,2031-07-05T00:30:00Z"})
    void aTimeIsTheTenants(String typed, Instant meant) {
        draft.title.set("Sommerfest");
        draft.start.time.set(typed);

        assertThat(saving().complaint()).isEmpty();
        assertThat(draft.form.typed().startsAt()).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource({
        "'',21:00,event.name.missing",
        "Fest,24:10,event.time.invalid",
        "Fest,acht,event.time.invalid",
        "Fest,19:00,event.end.early"
    })
    void eachMistakeIsNamed(String title, String end, String complaint) {
        draft.title.set(title);
        draft.end.time.set(end);

        assertThat(saving().complaint()).contains(complaint);
    }

    @Test
    void movingANightsBeginningMovesItsEnd() {
        Instant start = Instant.parse("2031-08-02T02:00:00Z");
        draft.fill(new EventDetails("Nacht", null, "Keller", start, start.plus(Duration.ofHours(6))));
        draft.start.day.set(draft.start.day.get().plusWeeks(1));

        Instant later = start.plus(Duration.ofDays(7));
        assertThat(draft.form.typed())
                .isEqualTo(new EventDetails("Nacht", null, "Keller", later, later.plus(Duration.ofHours(6))));
    }

    @Test
    void agesOutlastAChangeAndMustBeInOrder() {
        Instant start = Instant.parse("2031-08-02T02:00:00Z");
        EventDetails stored = new EventDetails("Ü30", null, null, start, start.plusSeconds(3600), 30, 45);
        draft.fill(stored);
        assertThat(draft.form.typed()).isEqualTo(stored);

        draft.maxAge.set("29");
        assertThat(saving().complaint()).contains("event.ages.swapped");
    }

    @Test
    void anEndBeforeTheBeginningIsOnTheNextDayWhileItIsSo() {
        draft.start.time.set("23:00");
        draft.end.time.set("05:00");
        assertThat(draft.form.typed().endsAt()).isEqualTo("2031-07-05T09:00:00Z");

        draft.end.time.set("23:30");
        assertThat(draft.form.typed().endsAt()).isEqualTo("2031-07-05T03:30:00Z");
    }

    @Test
    void aCopyOfAPastNightFallsOnItsNextWeekdayAtTheSameHours() {
        Instant winterFriday = Instant.parse("2031-01-04T04:00:00Z");
        draft.fillAsCopy(
                new EventDetails("Nacht", null, "Keller", winterFriday, winterFriday.plus(Duration.ofHours(6))),
                LocalDate.of(2031, 7, 3));

        assertThat(draft.form.typed())
                .isEqualTo(new EventDetails(
                        "Nacht",
                        null,
                        "Keller",
                        Instant.parse("2031-07-05T03:00:00Z"),
                        Instant.parse("2031-07-05T09:00:00Z")));
    }

    private Change<String> saving() {
        return draft.saving(sender -> "stored");
    }
}
