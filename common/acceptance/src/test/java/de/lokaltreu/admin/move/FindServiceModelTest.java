package de.lokaltreu.admin.move;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.acceptance.viewmodel.OwnerModelFixture;
import de.lokaltreu.api.wire.Links;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FindServiceModelTest extends OwnerModelFixture {
    private final List<FoundService> found = new ArrayList<>();

    private String find(String typed) {
        var model = new FindServiceModel(scope, Optional.empty(), found::add);
        model.address.set(typed);
        model.find();
        return errorOf(model.submission);
    }

    @Test
    void theLinkThatARentedServerHasPrintedBringsItsSetupToken() {
        String token = ownServer().folder().setupToken().orElseThrow();

        assertThat(find(" " + Links.setUp(ownServer().url(), token) + "\n")).isEmpty();

        assertThat(found).singleElement().satisfies(service -> {
            assertThat(service.setupToken()).isEqualTo(token);
            assertThat(service.offer().open()).isFalse();
        });
    }

    @Test
    void anAddressWithoutAServiceThatPhonesWouldTrustGetsItsOwnSentence() {
        assertThat(find("mein laden")).isEqualTo(messages.get("connect.invalid"));
        assertThat(find("http://127.0.0.1:1")).isEqualTo(messages.get("connect.notFound"));
        assertThat(find("https://127.0.0.1:" + SERVER.url().getPort())).isEqualTo(messages.get("service.untrusted"));
        assertThat(found).isEmpty();
    }
}
