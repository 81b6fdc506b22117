package de.lokaltreu.admin.club;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EurosTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"3|300", "3,5|350", "3.05|305", "4,10 €|410", "0|0", "10000|1000000"})
    void anAmountIsReadWithACommaOrAPoint(String typed, int cents) {
        assertThat(Euros.cents(typed)).contains(cents);
        assertThat(Euros.cents(Euros.forInput(cents, Locale.GERMANY))).contains(cents);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1.000", "3,505", "-1", "drei", "10000,01", "99999999999"})
    void whatCouldBeMisreadIsNoAmount(String typed) {
        assertThat(Euros.cents(typed)).isEmpty();
    }
}
