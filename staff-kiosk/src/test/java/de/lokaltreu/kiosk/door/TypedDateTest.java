package de.lokaltreu.kiosk.door;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypedDateTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 2, 28);

    @ParameterizedTest
    @ValueSource(strings = {"", "0104200", "31042001", "29022001", "01132001", "01032026", "01011900"})
    void whatNobodyCanHaveBeenBornOnIsNoDate(String digits) {
        assertThat(TypedDate.read(digits, TODAY)).isEmpty();
    }

    @Test
    void someoneBornOnALeapDayComesOfAgeOnTheFirstOfMarch() {
        LocalDate born = TypedDate.read("29022008", TODAY).orElseThrow();

        assertThat(TypedDate.age(born, TODAY)).isEqualTo(17);
        assertThat(TypedDate.age(born, TODAY.plusDays(1))).isEqualTo(18);
    }

    @Test
    void theMaskShowsWhatIsStillToBeTyped() {
        assertThat(TypedDate.over("TT.MM.JJJJ", "030")).isEqualTo("03.0M.JJJJ");
    }
}
