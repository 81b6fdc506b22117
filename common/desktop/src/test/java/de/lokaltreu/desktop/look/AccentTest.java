package de.lokaltreu.desktop.look;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccentTest {
    @ParameterizedTest
    @ValueSource(strings = {"#000000", "#ffffff", "#0000ff", "#b4532a", "#ffff00"})
    void anyColourCanBeReadInTheDark(String picked) {
        assertThat(Accent.contrast(Accent.of(picked).glow(), Accent.LIGHTEST_NIGHT))
                .isGreaterThanOrEqualTo(4.5);
    }
}
