package de.lokaltreu.admin.club.settings;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YouthDraftTest {
    private final YouthDraft draft = new YouthDraft();

    @ParameterizedTest
    @CsvSource({
        "true,0,00:00,false",
        "true,23.50,23:50,false",
        "true,12,12:00,false",
        "true,0:01,00:01,true",
        "true,11:59,11:59,true",
        "false,22,22:00,true"
    })
    void stayingPastMidnightIsWarnedOf(boolean curfew, String typed, String sent, boolean warned) {
        draft.curfew.set(curfew);
        draft.curfewAt.set(typed);

        assertThat(draft.typed().curfewAt()).isEqualTo(sent);
        assertThat(draft.laxerThanTheLaw.get()).isEqualTo(warned);
    }
}
