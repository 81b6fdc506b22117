package de.lokaltreu.admin.welcome;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServerAddressTest {
    @ParameterizedTest
    @CsvSource({
        "' Treue.Salon.example ', https://treue.salon.example, true",
        "https://salon.example:8443/d/abc?x=1, https://salon.example:8443, true",
        "localhost:8080, http://localhost:8080, true",
        "http://salon.example, http://salon.example, false",
        "http://127.0.0.1.salon.example, http://127.0.0.1.salon.example, false"
    })
    void onlyThisMachineIsSafeWithoutHttps(String typed, URI meant, boolean safe) {
        assertThat(ServerAddress.parse(typed)).contains(meant);
        assertThat(ServerAddress.isSafe(meant)).isEqualTo(safe);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "mein salon", "ftp://salon.example", "anna@salon.example", "salon.example:99999"})
    void anythingElseIsNoAddress(String typed) {
        assertThat(ServerAddress.parse(typed)).isEmpty();
    }
}
