package de.lokaltreu.acceptance.owner;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.acceptance.browser.Phone;
import de.lokaltreu.acceptance.client.FaultyProxy;
import de.lokaltreu.acceptance.desktop.Screenshots;
import de.lokaltreu.admin.app.OwnerOptions;
import de.lokaltreu.admin.local.ServerLaunchCommand;
import de.lokaltreu.api.accounts.AccountRoutes;
import de.lokaltreu.api.accounts.Registration;
import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.stamps.CardReference;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.tenants.TenantRoutes;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.server.testing.TestMove;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the journey of a move leaves out: starting on a service, and a move that does not go as planned. */
class MovingTest {

    @AutoClose
    static final TestServer OLD = TestServer.start();

    @AutoClose
    static final TestServer SERVICE =
            TestServer.start(options -> options.host("127.0.0.3").operator("Treuwerk GmbH, Leipzig", 5));

    @TempDir
    Path data;

    private OwnerDriver preparingAMove(TestShop shop, URI server) {
        OwnerDriver owner = OwnerDriver.signedIn(data, OLD.clock(), server, shop.email(), TestShop.PASSWORD);
        owner.goTo(OwnerDriver.Page.REACH);
        owner.window().click("#reach-move-start");
        return owner;
    }

    @Test
    void anInstallerThatKnowsItsServiceOffersItFirstAndATeamStartsThere() {
        var options = new OwnerOptions(
                new DataFolder(data),
                ServerLaunchCommand.ofJar(null, List.of()),
                false,
                null,
                Optional.empty(),
                Optional.of(SERVICE.url()));
        try (OwnerDriver owner = OwnerDriver.open(options, SERVICE.clock())) {
            owner.window().awaitText("Bei 127.0.0.3");
            assertThat(owner.window().centreOf("#welcome-online").getX())
                    .isLessThan(owner.window().centreOf("#welcome-here").getX());
            owner.inspect("welcome-service");
            owner.window().click("#welcome-online");
            owner.window().click("#service-accept");
            owner.inspect("start-online");
            owner.window().click("#next");
            owner.window().click("#area-cashbox");
            owner.register("SV Lindenau", "kasse@lindenau.example", TestShop.PASSWORD);
            owner.window().awaitGone("#setup-email");

            assertThat(SERVICE.site()
                            .signIn("kasse@lindenau.example", TestShop.PASSWORD)
                            .call(TenantRoutes.CURRENT)
                            .areas())
                    .containsExactly(AreaName.CASHBOX);
        }
    }

    @Test
    void anAccountOverThereIsAskedForAndABrokenLineLeavesTheShopWhereItWas() throws IOException {
        TestShop shop = OLD.shop();
        String otherPassword = "ein ganz anderes Passwort";
        SERVICE.customer()
                .call(AccountRoutes.REGISTER, new Registration(shop.email(), otherPassword, "Zur Probe", null));
        try (var line = new FaultyProxy(SERVICE.url());
                OwnerDriver owner = preparingAMove(shop, OLD.url())) {
            line.loseAnswersTo("/v1/arrivals/file");
            owner.moveTo(line.url().toString());
            assertThat(owner.complaint()).contains("schon ein Konto");
            owner.window().fill("#move-passwordThere", otherPassword);
            owner.inspectLongPage("move-account-there");

            owner.window().click("#move-start");
            owner.window().awaitText("Ihr Laden bleibt, wo er war");
            assertThat(shop.customerWith(2).state().currentStamps()).isEqualTo(2);

            line.restore();
            owner.window().click("#move-start");
            owner.window().click("#move-done-next");
            owner.awaitFigure(OwnerDriver.Figure.STAMPS_TODAY, 2);
            assertThat(shop.refusal(TenantRoutes.CURRENT)).isEqualTo(CoreError.TENANT_MOVED);
        }
    }

    @Test
    void anAppThatWasClosedAsTheOldServerLetGoFinishesTheMoveAtItsNextStart() throws IOException {
        TestShop shop = OLD.shop();
        shop.customerWith(3);
        try (var line = new FaultyProxy(OLD.url())) {
            try (OwnerDriver owner = preparingAMove(shop, line.url())) {
                line.failAt(Pattern.compile("POST \\S+/release"), true, () -> {});
                owner.moveTo(SERVICE.url().toString());
                owner.window().awaitText("Kein Stempel geht verloren");
            }
            line.restore();

            try (OwnerDriver owner = OwnerDriver.open(data, OLD.clock())) {
                owner.window().await("#moved");
                owner.inspect("moved");
                owner.window().click("#moved-follow");
                owner.signIn(shop.email(), TestShop.PASSWORD);
                owner.awaitFigure(OwnerDriver.Figure.STAMPS_TODAY, 3);
            }
        }
    }

    @Test
    void aCounterInABrowserHandsOverWhatWaitsAndIsPairedAnew() {
        TestShop shop = OLD.shop();
        CardReference card = shop.paperCardWith(1);

        try (Phone tablet = new Phone().waitingAtOutcomes()) {
            tablet.open(shop.deviceLink("Tablet").linkUrl())
                    .tap("Jetzt koppeln")
                    .sees("Stempel vergeben");
            String blank = shop.blank().cardCode();
            TestMove move = new TestMove(shop, SERVICE.site()).begin();
            tablet.sees("Keine Verbindung")
                    .pointCameraAt(Screenshots.phoneShowing(blank))
                    .tap("Stempel vergeben")
                    .sees("Auf diesem Gerät gespeichert");

            move.release(move.transfer());
            tablet.sees("wartet noch 1 Stempel").tap("Stempel übergeben").sees("Alle Stempel sind angekommen");

            TestShop there = SERVICE.site().signIn(shop.email(), TestShop.PASSWORD);
            assertThat(there.stateOf(CardReference.byCode(blank)).currentStamps())
                    .isOne();
            assertThat(there.stateOf(card).currentStamps()).isOne();
            tablet.tap("An der neuen Adresse koppeln").sees("Gerät koppeln");
            assertThat(tablet.address()).startsWith(SERVICE.url().toString());
        }
    }
}
