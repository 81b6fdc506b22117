package de.lokaltreu.acceptance.kiosk;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.acceptance.client.Cable;
import de.lokaltreu.acceptance.desktop.AppWindow;
import de.lokaltreu.acceptance.desktop.CounterDriver;
import de.lokaltreu.acceptance.desktop.Fx;
import de.lokaltreu.acceptance.desktop.Pictures;
import de.lokaltreu.acceptance.desktop.PlayedCamera;
import de.lokaltreu.api.stamps.CardState;
import de.lokaltreu.api.stamps.Claim;
import de.lokaltreu.api.stamps.StampRoutes;
import de.lokaltreu.api.stamps.StampSettings;
import de.lokaltreu.api.tenants.TenantChange;
import de.lokaltreu.api.tenants.TenantRoutes;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.kiosk.shell.Options;
import de.lokaltreu.server.testing.TestClock;
import de.lokaltreu.server.testing.TestCustomer;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/**
 * A new shop and a customer on the real server, with its real rate limits, and a kiosk at the end of a {@link Cable}.
 * The server's clock and the kiosk's stand still, so no screen goes away and no code expires on a slow machine.
 */
abstract class AtTheCounter {
    static final String SHOP = "Salon Schönschnitt";
    static final String REWARD = "Ein Haarschnitt gratis";
    static final String DEVICE = "Tablet am Empfang";
    static final int STAMPS_PER_REWARD = 5;

    static final TestServer SERVER = TestServer.start(options -> options.rateLimits("on"));

    final TestClock clock = new TestClock();
    private final List<PlayedCamera> cameras = new ArrayList<>();
    TestShop shop;
    TestCustomer customer;
    Cable cable;
    KioskDriver kiosk;
    AppWindow window;
    CounterDriver counter;

    @BeforeEach
    void openTheShop() throws IOException {
        SERVER.clock().freeze();
        // All tests come from one address, whose rate limit starts afresh for each.
        letPassOnTheServer(Duration.ofMinutes(1));
        clock.freeze();
        clock.set(SERVER.clock().instant());
        shop = SERVER.shop(SHOP).withCampaign(STAMPS_PER_REWARD, REWARD);
        customer = SERVER.customer();
        cable = new Cable(SERVER.url());
    }

    @AfterEach
    void closeTheShop() {
        cameras.forEach(PlayedCamera::close);
        cable.close();
        closeKiosk();
    }

    void openUnpaired() {
        open(KioskDriver.optionsFor(KioskDriver.newFolder(), null, false));
    }

    void openPaired() {
        open(KioskDriver.optionsFor(KioskDriver.newFolder(), deviceLink(), true));
        counter.awaitHome();
    }

    void restartKiosk() {
        open(KioskDriver.optionsFor(kiosk.folder(), null, false));
    }

    void open(Options options) {
        closeKiosk();
        kiosk = KioskDriver.open(options, clock);
        window = kiosk.window();
        counter = kiosk.counter();
    }

    PlayedCamera plugInCamera() {
        PlayedCamera camera = PlayedCamera.plugIn();
        cameras.add(camera);
        return camera;
    }

    void letPass(Duration time) {
        letPassOnTheServer(time);
        clock.advance(time);
    }

    void letPassOnTheServer(Duration time) {
        SERVER.clock().advance(time);
    }

    /** For what the kiosk learns by asking again and again. */
    void letPassUntil(String query) {
        Fx.await().pollInterval(Duration.ofMillis(150)).alias(query).until(() -> {
            letPass(Duration.ofMillis(500));
            return window.shows(query);
        });
    }

    /** Without its pin, so that the cable can tell one request from another. */
    String deviceLink() {
        return pinnedLink().replaceFirst("#.*", "");
    }

    String pinnedLink() {
        return cable.reroute(shop.deviceLink(DEVICE).linkUrl());
    }

    /** Locks, unlocks or deletes the shop's first device. */
    void theOwnerCalls(Route<None, None> route) {
        shop.callOn(shop.devices().get(0).id(), route);
    }

    void allowStampsPerCode(int stamps) {
        shop.call(StampRoutes.CHANGE_SETTINGS, new StampSettings(stamps));
    }

    void changeLook(String name, String accent) {
        shop.call(TenantRoutes.CHANGE, new TenantChange(name, accent, null));
        shop.call(TenantRoutes.SET_LOGO, new Binary("image/png", Pictures.logo()));
    }

    CardState claim(String address) {
        String token = address.substring(address.lastIndexOf('/') + 1);
        return customer.call(StampRoutes.CLAIM, new Claim(token, null)).cardState();
    }

    void earnRewards(int rewards) {
        customer.claim(shop.stampCode(rewards * STAMPS_PER_REWARD));
    }

    int rewardsLeft() {
        return customer.state().rewardsAvailable();
    }

    void inspect(String screen, String sign) {
        window.await(sign);
        window.resize(600, 1024);
        inspectAsItStands(screen + "-upright");
        window.resize(1024, 600);
        inspectAsItStands(screen + "-wide");
    }

    private void inspectAsItStands(String name) {
        window.screenshot("kiosk-screen-" + name);
        assertThat(window.textsCutOff()).as("cut off in %s", name).isEmpty();
        assertThat(window.textsOverlapping()).as("overlapping in %s", name).isEmpty();
    }

    private void closeKiosk() {
        if (kiosk != null) {
            kiosk.close();
        }
    }
}
