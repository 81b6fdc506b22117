package de.lokaltreu.admin.welcome;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServerAddressTest {
    @ParameterizedTest
    @CsvSource({
        "' Treue.Salon.example ', https://treue.salon.example",
        "https://salon.example:8443/d/abc?x=1, https://salon.example:8443",
        "localhost:8080, http://localhost:8080",
        "https://localhost:8080, https://localhost:8080",
        "http://salon.example, https://salon.example",
        "http://192.0.2.7:8417, https://192.0.2.7:8417",
        "http://127.0.0.1.salon.example, https://127.0.0.1.salon.example"
    })
    void onlyThisMachineIsReachedWithoutTls(String typed, URI meant) {
        assertThat(ServerAddress.parse(typed)).contains(meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "mein salon", "ftp://salon.example", "anna@salon.example", "salon.example:99999"})
    void anythingElseIsNoAddress(String typed) {
        assertThat(ServerAddress.parse(typed)).isEmpty();
    }
}
