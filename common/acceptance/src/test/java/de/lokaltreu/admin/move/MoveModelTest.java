package de.lokaltreu.admin.move;

import static de.lokaltreu.server.schema.Tables.ARRIVAL_TICKETS;
import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.acceptance.viewmodel.OwnerModelFixture;
import de.lokaltreu.admin.local.AppPreferences;
import de.lokaltreu.admin.local.ServerLocation;
import de.lokaltreu.admin.state.ShopContext;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.desktop.client.KnownServer;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class MoveModelTest extends OwnerModelFixture {
    private final List<MoveModel.Done> done = new ArrayList<>();

    private MoveModel moveTo(TestServer server, ShopContext shop, String email) {
        var service = FoundService.at(new ServerLocation(server.url()), KnownServer.at(server.url()), "");
        return settled(new MoveModel(
                scope, new MoveModel.Source(shop.api(), shop.tenant(), email, folder(), clock), service, done::add));
    }

    @Test
    void nothingMovesWithoutHerConsentAndHerPassword() {
        TestShop owner = ownServer().shop();
        MoveModel model = moveTo(SERVER, openAtServersPc(owner), owner.email());

        model.start();
        assertThat(errorOf(model.submission)).isEqualTo(messages.get("service.accept.missing"));
        model.accepted.set(true);
        model.password.set("nicht ihr Passwort");
        model.start();

        assertThat(errorOf(model.submission)).isEqualTo(CoreError.WRONG_PASSWORD.sentence(Locale.GERMAN));
        assertThat(SERVER.sql().fetchExists(ARRIVAL_TICKETS, ARRIVAL_TICKETS.ARRIVING_TENANT.eq(owner.id())))
                .isFalse();
        assertThat(done).isEmpty();
    }

    @Test
    void aPrivateServerTakesTheShopOnlyWithItsSetupToken() {
        TestShop owner = SERVER.shop();
        folder().preferences().set(AppPreferences.Key.SERVER, SERVER.url());
        MoveModel model = moveTo(ownServer(), open(owner), owner.email());
        assertThat(model.asksForSetupToken()).isTrue();
        model.password.set(TestShop.PASSWORD);

        model.start();
        assertThat(errorOf(model.submission)).isEqualTo(messages.get("move.refused.setup_token_invalid"));
        model.setupToken.set(ownServer().folder().setupToken().orElseThrow());
        model.start();

        assertThat(errorOf(model.submission)).isEmpty();
        assertThat(done)
                .singleElement()
                .extracting(move -> move.destination().url())
                .isEqualTo(ownServer().url().toString());
    }
}
