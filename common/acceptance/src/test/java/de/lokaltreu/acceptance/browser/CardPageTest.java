package de.lokaltreu.acceptance.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ReducedMotion;
import de.lokaltreu.acceptance.client.FaultyProxy;
import de.lokaltreu.acceptance.desktop.Screenshots;
import de.lokaltreu.api.wire.CoreError;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;

class CardPageTest extends SalonPageFixture {
    @Test
    void offlineTheCardIsReadOnlyAndTellsItsAge() {
        phone.withServiceWorker().page().clock().install();
        ShownCard online = phone.open(salon.stampLink(7)).card();
        phone.awaitOfflineCopy();

        phone.offline(true).sees("Offline");
        phone.page().clock().fastForward("03:00:30");

        assertThat(phone.reload().sees("Stand: vor 3 Stunden").card()).isEqualTo(online);
        assertThat(phone.text()).doesNotContain("Prämie einlösen", "Stempel scannen", "Karte sichern");
        Screenshots.save(phone.screenshotOfWholePage(), "page-offline-start");
        assertThat(phone.open(salon.url("/")).text()).contains("Offline", Salon.NAME, "2 von 5 Stempeln");

        assertThat(phone.offline(false).sees("Stempel scannen").text()).doesNotContain("Offline");
    }

    @Test
    void theListHoldsThisBrowsersCardOfEachShop() {
        Salon studio = anotherSalon().look("Nagelstudio Zoë", "#1f4e79");
        assertThat(phone.open(salon.url("/")).heading()).isEqualTo("Noch keine Stempelkarte");
        phone.open(salon.stampLink(1)).open(studio.stampLink(3));

        assertThat(phone.tap("Meine Karten").tap("Nagelstudio Zoë").card().stamps())
                .isEqualTo(3);
        assertThat(phone.goBack().tap(Salon.NAME).card().stamps()).isEqualTo(1);
    }

    @Test
    void aChangeByTheOwnerShowsAtOnceAndTheirTextStaysText() {
        String name = "<script>throw 1</script>";
        String reward = "<img src=x onerror=alert(1)> {count} $& 💇";
        phone.open(salon.campaign(5, reward).stampLink(1));

        salon.look(name, "#1f4e79").campaign(1, reward);

        assertThat(phone.sees("Eine Prämie wartet").card())
                .isEqualTo(new ShownCard(name, 0, 1, reward, List.of(reward)));
        assertThat(phone.page().title()).isEqualTo("Stempelkarte: " + name);
    }

    @Test
    void theOfferComesWithTheStampStaysOfflineAndStaysText() {
        String title = "<script>throw 1</script>";
        String body = "<b>20 %</b> auf Farbe\n<img src=x onerror=alert(1)>";
        salon.offer(title, body);

        assertThat(phone.withServiceWorker().open(salon.stampLink(1)).text())
                .contains("Stempel erhalten!", title, body);
        assertThat(phone.awaitOfflineCopy().offline(true).reload().text()).contains("Offline", title, body);
    }

    @Test
    void theCounterSignOpensACardThatOwesStampsAtZeroAndStampsNothing() {
        assertThat(phone.open(salon.cardUrl()).text()).contains(Salon.NAME, "Fragen Sie an der Theke");
        salon.redeem(phone.open(salon.stampLink(5)).showReward().qr());
        salon.takeBackFirstStamps();

        assertThat(phone.open(salon.cardUrl()).card())
                .isEqualTo(new ShownCard(Salon.NAME, 0, 5, Salon.REWARD, List.of()));
        assertThat(phone.text())
                .contains("0 von 5 Stempeln", "scannen Sie den Code an der Theke")
                .doesNotContain("erhalten");
    }

    @Test
    void theScanButtonFollowsNoLinkToAnotherHost() {
        phone.open(salon.stampLink(1));

        phone.scan(Screenshots.phoneShowing(Phone.overPlainHttp(salon.stampLink(1))))
                .sees("Das ist kein Stempel-");
        assertThat(phone.address()).startsWith(salon.cardUrl());
        Screenshots.save(phone.screenshot(), "page-scan-foreign");
    }

    @Test
    void theScanButtonReadsAStampCode() {
        phone.open(salon.stampLink(1)).scan(Screenshots.phoneShowing(salon.stampLink(2)));

        assertThat(phone.sees("2 Stempel erhalten!").card().stamps()).isEqualTo(3);
    }

    @Test
    void anEnglishBrowserReadsEnglish() {
        String link = salon.stampLink(2);
        try (Phone visitor = new Phone(Locale.UK).withServiceWorker()) {
            assertThat(visitor.open(link).text()).contains("2 stamps collected!", "2 of 5 stamps");
            assertThat(visitor.page().locator("html").getAttribute("lang")).isEqualTo("en");
            assertThat(visitor.open(salon.url("/s/damaged")).alert())
                    .isEqualTo(CoreError.TOKEN_INVALID.sentence(Locale.UK));
            visitor.open(salon.cardUrl()).awaitOfflineCopy().offline(true);
            assertThat(visitor.reload().sees("Offline").text()).contains("2 of 5 stamps");
        }
    }

    @Test
    void aLandingStampDoesNotWidenThePage() {
        phone.screenSize(320, 568)
                .open(salon.campaign(7, Salon.REWARD).stampLink(4))
                .card();

        Object width = phone.page().evaluate("""
                () => {
                  for (const stamp of document.querySelectorAll(".landing")) {
                    const again = stamp.cloneNode(true);
                    stamp.replaceWith(again);
                    again.getAnimations()[0].pause();
                  }
                  return document.documentElement.scrollWidth;
                }""");

        assertThat(width).isEqualTo(320);
    }

    @Test
    void thePageAllowsNoInlineScriptAndAsksNoOtherHost() {
        List<String> asked = new ArrayList<>();
        phone.page().context().onRequest(request -> asked.add(request.url()));

        String policy = phone.page().navigate(salon.logo().stampLink(5)).headerValue("Content-Security-Policy");
        phone.showReward();

        assertThat(policy).contains("default-src 'none'", "script-src 'self';").doesNotContain("unsafe");
        assertThat(asked).isNotEmpty().allMatch(url -> url.startsWith(salon.url("/")));
    }

    @Test
    void chromiumFindsTheCardInstallable() {
        phone.withFullBrowser().open(salon.stampLink(1)).awaitOfflineCopy();

        JsonObject verdict = phone.page().context().newCDPSession(phone.page()).send("Page.getInstallabilityErrors");

        // Each test phone is a private window, which installs nothing.
        assertThat(verdict.getAsJsonArray("installabilityErrors").asList())
                .extracting(error -> error.getAsJsonObject().get("errorId").getAsString())
                .containsExactly("in-incognito");
    }

    @Test
    void nothingMovesForThoseWhoAskForLessMotion() {
        phone.page().emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.REDUCE));

        phone.open(salon.stampLink(7)).sees("Ihre Karte ist voll!");

        assertThat(phone.page()
                        .locator(".landing, .celebration i")
                        .evaluateAll("all => all.map(it => getComputedStyle(it).animationName)"))
                .asInstanceOf(InstanceOfAssertFactories.LIST)
                .containsOnly("none");
    }

    @Test
    void aPageComesFromTheNetworkWheneverTheServerAnswers() throws IOException {
        try (var network = new FaultyProxy(URI.create(salon.url("")))) {
            phone.withServiceWorker()
                    .open(network.reroute(salon.stampLink(2)))
                    .awaitOfflineCopy()
                    .card();
            phone.page().evaluate("""
                async () => {
                  const cache = await caches.open((await caches.keys()).find(name => name.startsWith("static-")));
                  const page = await (await cache.match("/", { ignoreVary: true })).text();
                  const headers = { "Content-Type": "text/html" };
                  await cache.put("/", new Response(page.replace("<html", "<html data-kept"), { headers }));
                }""");

            assertThat(phone.reload().page().locator("html[data-kept]").count()).isZero();
            network.cut();
            assertThat(phone.reload()
                            .sees("Offline")
                            .page()
                            .locator("html[data-kept]")
                            .count())
                    .isOne();
        }
    }
}
