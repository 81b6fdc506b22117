package de.lokaltreu.api.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ErrorCodeTest {
    @ParameterizedTest
    @EnumSource
    void eachCodeHasItsOwnSentenceInBothLanguagesAndGermanForAllOthers(ErrorCode code) {
        assertThat(code.sentence(Locale.GERMAN))
                .endsWith(".")
                .isEqualTo(code.sentence(Locale.FRENCH))
                .isNotEqualTo(code.sentence(Locale.ENGLISH));
    }
}
