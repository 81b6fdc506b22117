package de.lokaltreu.api.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinksTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://salon.example/d/aB-_9",
                " https://salon.example/d/aB-_9/\n",
                "https://salon.example/d/aB-_9?von=mail"
            })
    void aDeviceLinkIsReadHoweverItWasPasted(String pasted) {
        assertThat(Links.readDevice(pasted))
                .contains(new Links.Pairing(URI.create("https://salon.example"), "aB-_9", null));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "aB-_9",
                "https://salon.example/s/aB-_9",
                "ftp://salon.example/d/aB",
                "http://[/d/aB",
                "http://:1/d/aB"
            })
    void otherTextIsNoDeviceLink(String text) {
        assertThat(Links.readDevice(text)).isEmpty();
    }
}
