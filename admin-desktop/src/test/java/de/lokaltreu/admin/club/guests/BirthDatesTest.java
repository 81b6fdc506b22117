package de.lokaltreu.admin.club.guests;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BirthDatesTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 2, 28);

    @ParameterizedTest
    @ValueSource(strings = {"04.03.2005", "4.3.2005", "04032005", " 4/3/2005 "})
    void theDayComesFirst(String typed) {
        assertThat(BirthDates.read(typed, TODAY)).contains(LocalDate.of(2005, 3, 4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "4.3.05", "29.02.2007", "13.13.2005", "01.03.2026", "01.01.1900", "2005-03-04"})
    void aDayThatNobodyAliveWasBornOnIsRefused(String typed) {
        assertThat(BirthDates.read(typed, TODAY)).isEmpty();
    }

    @Test
    void bornOnALeapDayOneIsOlderOnTheFirstOfMarch() {
        LocalDate born = LocalDate.of(2008, 2, 29);
        assertThat(BirthDates.age(born, TODAY)).isEqualTo(17);
        assertThat(BirthDates.age(born, TODAY.plusDays(1))).isEqualTo(18);
    }
}
