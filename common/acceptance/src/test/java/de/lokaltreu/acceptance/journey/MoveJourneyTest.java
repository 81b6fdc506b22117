package de.lokaltreu.acceptance.journey;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.acceptance.browser.Phone;
import de.lokaltreu.acceptance.client.FaultyProxy;
import de.lokaltreu.acceptance.desktop.CameraPose;
import de.lokaltreu.acceptance.desktop.CounterDriver;
import de.lokaltreu.acceptance.desktop.FakeCamera;
import de.lokaltreu.acceptance.desktop.Fx;
import de.lokaltreu.acceptance.kiosk.KioskDriver;
import de.lokaltreu.acceptance.owner.LocalServerApp;
import de.lokaltreu.acceptance.owner.OwnerDriver;
import de.lokaltreu.api.audit.AuditRoutes;
import de.lokaltreu.api.audit.SealReport;
import de.lokaltreu.api.stamps.CardsToPrint;
import de.lokaltreu.api.stamps.ReferralRoutes;
import de.lokaltreu.api.stamps.ReportRoutes;
import de.lokaltreu.api.stamps.ShownCardRoutes;
import de.lokaltreu.api.status.RegistrationMode;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.Links;
import de.lokaltreu.server.testing.Pebble;
import de.lokaltreu.server.testing.TestPdf;
import de.lokaltreu.server.testing.TestRedis;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A salon goes online and comes back. The service is two servers behind one address, with a certificate from Pebble. */
class MoveJourneyTest {

    private static final String SHOP = "Salon Schönschnitt";
    private static final String REWARD = "Ein Haarschnitt gratis";

    @TempDir
    Path files;

    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private final List<TestServer> servers = new ArrayList<>();
    private TestServer pc;
    private TestServer node;
    private TestServer otherNode;
    private FaultyProxy loadBalancer;
    private String service;

    private <T extends AutoCloseable> T open(T resource) {
        opened.push(resource);
        return resource;
    }

    @BeforeEach
    void startTheServiceAndThePc() throws Exception {
        Pebble pebble = open(new Pebble(Files.createDirectory(files.resolve("pebble"))));
        TestRedis redis = open(new TestRedis());
        loadBalancer = open(new FaultyProxy(URI.create("http://127.0.0.1:1")));
        service = "https://localhost:" + loadBalancer.port();
        UnaryOperator<TestServer.Options> ofService = options -> options.redis(redis)
                .domain(service)
                .issuer(pebble.issuer())
                .rateLimits("on")
                .cheapPasswords()
                .operator("Treuwerk GmbH, Am Markt 1, 04109 Leipzig", 50)
                .plans("starter=150/1/0", "plus=500/3/9.90", "premium=off/off/19.90");
        node = open(TestServer.start(ofService));
        pebble.start(node.url().getPort());
        node.runJob("certificate");
        otherNode = open(TestServer.start(options -> ofService.apply(options).database(node.databaseAddress())));
        loadBalancer.leadTo(node.url());

        SSLContext usual = SSLContext.getDefault();
        open(() -> SSLContext.setDefault(usual));
        SSLContext.setDefault(pebble.trustInItsCertificates());

        pc = open(TestServer.start(options -> options.host("127.0.0.2")
                .registration(RegistrationMode.SETUP)
                .rateLimits("on")
                .cheapPasswords()));
        servers.addAll(List.of(pc, node, otherNode));
        servers.forEach(server -> server.clock().freeze());
        later();
    }

    @AfterEach
    void stopAll() throws Exception {
        for (AutoCloseable resource : opened) {
            resource.close();
        }
    }

    /** Past the guard against a second scan. */
    private void later() {
        Instant moment = pc.clock().instant().plusSeconds(61);
        servers.forEach(server -> server.clock().set(moment));
    }

    private String show(CounterDriver counter, FakeCamera camera, BufferedImage card) {
        counter.goHome();
        counter.awaitServer();
        later();
        camera.show(card, CameraPose.STRAIGHT);
        counter.startStamping();
        String standing = counter.awaitStampedCard();
        camera.showNothing();
        counter.goHome();
        return standing;
    }

    private static List<Object> figuresOf(TestShop shop) {
        return List.of(shop.call(ReportRoutes.TOTALS), shop.today(), shop.activity(), shop.campaign());
    }

    @Test
    void phonePaperAndKioskGoOnWithNothingTypedAndTheShopComesBack() throws Exception {
        TestShop neighbour = node.shop("Café Nebenan");
        neighbour.customerWith(2);
        TestShop shop = pc.shop(SHOP).withCampaign(10, REWARD).withReferrals();
        FakeCamera camera = open(FakeCamera.plugIn());
        Phone regular = open(new Phone().acceptingAnyCertificate().withoutLocalNames());
        Phone scansFirst = open(new Phone().acceptingAnyCertificate().withoutLocalNames());
        KioskDriver kiosk = open(KioskDriver.paired(shop.deviceLink("Kiosk").linkUrl(), pc.clock()));
        CounterDriver counter = kiosk.counter();
        BufferedImage paper = new TestPdf(shop.call(
                        ShownCardRoutes.PRINT,
                        new CardsToPrint(List.of(shop.blank().cardCode()))))
                .paperCard(0);
        regular.open(shop.stampCode(3).qrUrl()).card();
        scansFirst.open(shop.stampCode(2).qrUrl()).card();
        assertThat(show(counter, camera, paper)).isEqualTo("1 von 10 auf der Karte");
        List<Object> figures = figuresOf(shop);

        OwnerDriver owner = open(LocalServerApp.signedIn(pc, shop));
        owner.goTo(OwnerDriver.Page.REACH);
        owner.window().await("#reach-online-start");
        owner.inspect("reach-online");
        owner.window().click("#reach-online-start");
        owner.window().fill("#service-address", service);
        owner.inspect("move-address");
        owner.window().click("#next");
        assertThat(owner.text("#service-operator")).contains("Treuwerk GmbH");
        owner.window().awaitText("9,90 € im Monat");
        owner.window().awaitText("3 Karten, 6 Stempel darauf, 1 Gerät");
        owner.window().click("#move-plan-plus");
        owner.inspect("move-offer");
        assertThat(new TestPdf(new Binary(
                                "application/pdf", owner.saveAs(files.resolve("AVV.pdf"), "#service-agreement")))
                        .text())
                .contains("Treuwerk GmbH");
        owner.confirmMove();
        assertThat(owner.complaint()).contains("bestätigen Sie zuerst");
        owner.window().click("#service-accept");
        owner.confirmMove();
        owner.window().awaitText("Die Zahlen waren auf beiden Seiten gleich");
        owner.inspect("move-done");
        owner.window().click("#move-done-next");
        TestPdf sign =
                new TestPdf(new Binary("application/pdf", owner.saveAs(files.resolve("Schild.pdf"), "#sign-save")));
        assertThat(TestPdf.readQr(sign.firstPage()).getText()).startsWith(service);

        TestShop online = otherNode.site().signIn(shop.email(), TestShop.PASSWORD);
        assertThat(figuresOf(online)).isEqualTo(figures);
        assertThat(online.call(ReferralRoutes.SETTINGS).enabled()).isTrue();
        assertThat(neighbour.today().stamps()).isEqualTo(2);
        loadBalancer.leadTo(otherNode.url());

        // The icon on her home screen still leads to the PC.
        assertThat(regular.open(Links.card(pc.url(), shop.id())).card().stamps())
                .isEqualTo(3);
        assertThat(regular.address()).startsWith(service);
        assertThat(show(counter, camera, paper)).isEqualTo("2 von 10 auf der Karte");
        String link = counter.showStampCode();
        assertThat(link).startsWith(service);
        assertThat(regular.open(link).sees("Stempel erhalten!").card().stamps()).isEqualTo(4);

        counter.goHome();
        assertThat(scansFirst.open(counter.showStampCode()).card().stamps()).isOne();
        scansFirst.tap("Stempel holen").tap("Zusammenlegen").sees("3 von 10");
        assertThat(scansFirst.address()).startsWith(service);

        keepsHerOwnCopy(owner);

        assertLogVerifies(node, online);

        figures = figuresOf(online);
        owner.goTo(OwnerDriver.Page.REACH);
        owner.window().awaitText("Bitte lassen Sie diesen PC bis zum");
        owner.inspect("reach-after-move");
        owner.window().click("#reach-move-start");
        owner.window().await("#move-home-start");
        owner.inspect("move-elsewhere");
        owner.window().click("#move-home-start");
        owner.confirmMove();
        owner.window().click("#move-done-next");
        owner.window().await("#sign-save");

        TestShop home = pc.site().signIn(shop.email(), TestShop.PASSWORD);
        assertThat(figuresOf(home)).isEqualTo(figures);
        assertThat(show(counter, camera, paper)).isEqualTo("3 von 10 auf der Karte");
        assertThat(regular.open(counter.showStampCode())
                        .sees("Stempel erhalten!")
                        .card()
                        .stamps())
                .isEqualTo(5);
        scansFirst.open(service + "/").sees(SHOP).sees("3 von 10");
        assertThat(scansFirst.address()).startsWith(pc.url().toString());
        assertLogVerifies(pc, home);
    }

    private void keepsHerOwnCopy(OwnerDriver owner) throws IOException {
        owner.goTo(OwnerDriver.Page.OVERVIEW);
        owner.window().awaitText("Ohne Notfallblatt");
        owner.goTo(OwnerDriver.Tab.BACKUP);
        Path stick = Files.createDirectory(files.resolve("USB-Stick"));
        Fx.await().untilAsserted(() -> assertThat(owner.text("#copies-newest")).contains("heute"));
        owner.chooseCopyFolder(stick);
        Fx.await().untilAsserted(() -> assertThat(stick).isDirectoryContaining("glob:**.ltshop"));
        owner.inspect("copies");
        owner.window().click("#copies-sheet-print");
        owner.window().fill("#move-password", TestShop.PASSWORD);
        assertThat(new TestPdf(new Binary("application/pdf", owner.saveAs(files.resolve("Blatt.pdf"), "#confirm-yes")))
                        .text())
                .contains("Notfallblatt für Ihre Kopien");
    }

    private static void assertLogVerifies(TestServer server, TestShop shop) {
        server.runJob("seal");
        SealReport report = shop.call(AuditRoutes.CHECK_SEAL);
        assertThat(report.findings()).isEmpty();
        assertThat(report.sealedEntries()).isGreaterThan(15);
    }
}
