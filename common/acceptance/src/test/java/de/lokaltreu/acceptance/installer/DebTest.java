package de.lokaltreu.acceptance.installer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.lokaltreu.api.stamps.ReportRoutes;
import de.lokaltreu.api.stamps.SignQuery;
import de.lokaltreu.server.testing.Site;
import de.lokaltreu.server.testing.TestPdf;
import de.lokaltreu.server.testing.TestShop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One story, since installing is what takes the time. */
@Tag("slow")
class DebTest {
    private static final List<Path> LINKS = Stream.of(
                    "/usr/bin/lokaltreu",
                    "/usr/bin/lokaltreu-kiosk",
                    "/usr/bin/lokaltreu-server",
                    "/usr/share/applications/lokaltreu.desktop",
                    "/usr/share/applications/lokaltreu-kiosk.desktop")
            .map(Path::of)
            .toList();

    @TempDir
    Path scratch;

    @Test
    void theInstalledProgramsRunAShopAndRemovingThemLeavesItsData() throws IOException {
        assumeTrue(Files.exists(Path.of("/usr/bin/dpkg")), "A .deb needs Debian or Ubuntu");
        try (var installation = new Installation(scratch);
                var user = new OrdinaryUser(scratch, installation)) {
            installation.install();
            if (installation.isByApt()) {
                assertThat(LINKS).allSatisfy(link -> assertThat(link).isRegularFile());
            }
            Path jars = installation.folder().resolve("lib/app");
            assertThat(classPathOf(user, "lokaltreu", "app", "--help")).isEqualTo(jars.resolve("lokaltreu-admin.jar"));
            assertThat(classPathOf(user, "lokaltreu-kiosk", "--help")).isEqualTo(jars.resolve("lokaltreu-kiosk.jar"));
            assertThat(classPathOf(user, "lokaltreu-server", "--help")).isEqualTo(jars.resolve("lokaltreu-server.jar"));

            String script = System.getProperty("lokaltreu.root") + "/common/scripts/first-stamp.sh";
            assertThat(Run.of(
                                    script,
                                    installation
                                            .commands()
                                            .resolve("lokaltreu-server")
                                            .toString())
                            .awaitSuccess())
                    .contains("Der Server ist angehalten");

            String email = runWithoutADisplay(installation, user);
            runInWindows(user, email);
            remove(installation, user);
        }
    }

    /** Returns the owner's address. */
    private static String runWithoutADisplay(Installation installation, OrdinaryUser user) throws IOException {
        Run kiosk = user.run("lokaltreu", "kiosk");
        assertThat(kiosk.awaitExit()).isEqualTo(1);
        assertThat(kiosk.output()).contains("Der Kiosk braucht einen Bildschirm");

        TestShop shop;
        try (Run server = user.run("lokaltreu")) {
            Site site = awaitServer(server, user);
            shop = site.register("Salon Jana", user.data().setupToken().orElseThrow());
            assertThat(shop.customerWith(1).state().currentStamps()).isEqualTo(1);

            if (installation.isByApt()) {
                assertThat(installation.install()).contains("läuft mit der bisherigen Version weiter");
            }
            assertThat(shop.customerWith(2).state().currentStamps()).isEqualTo(2);
            assertThat(new TestPdf(shop.call(ReportRoutes.COUNTER_SIGN, new SignQuery(null))).text())
                    .contains("Salon Jana");

            var passphrase = Map.of("LOKALTREU_BACKUP_PASSPHRASE", "ein langer Satz für später");
            user.run(passphrase, "lokaltreu-server", "backup", "Sicherung März").awaitSuccess();
            assertThat(user.home().resolve("Sicherung März")).isNotEmptyFile();
        }
        assertStoppedInGoodOrder(user);
        return shop.email();
    }

    private static void runInWindows(OrdinaryUser user, String email) throws IOException {
        try (var display = new Display();
                Run app = user.run(display.variable(), "lokaltreu")) {
            TestShop shop = awaitServer(app, user).signIn(email, TestShop.PASSWORD);
            app.runUntil(() -> display.shows("^Lokaltreu$"));
            long server = user.data().runningServer().orElseThrow().pid();
            assertThat(Files.readString(Path.of("/proc/" + server + "/cmdline")))
                    .contains("/opt/lokaltreu/bin/lokaltreu-server");
            assertThat(shop.activity()).hasSize(2);
            app.runUntil(() -> Files.exists(user.data().path().resolve("server.jsa")));

            String link = shop.deviceLink("Tresen").linkUrl();
            assertThat(link).startsWith("http://127.0.0.1:");
            try (Run kiosk = user.run(display.variable(), "lokaltreu-kiosk", "--confirm", link)) {
                kiosk.runUntil(() -> display.shows("^Salon Jana .* Kiosk$"));
                assertThat(shop.devices()).hasSize(1);
            }
        }
    }

    private static void remove(Installation installation, OrdinaryUser user) throws IOException {
        assertThat(user.data().runningServer())
                .as("the server outlives the app")
                .isPresent();
        installation.close();

        assertThat(installation.folder()).doesNotExist();
        if (installation.isByApt()) {
            assertThat(LINKS).noneMatch(link -> Files.exists(link, LinkOption.NOFOLLOW_LINKS));
            assertStoppedInGoodOrder(user);
        }
        assertThat(user.data().databaseFolder().resolve("data/global/pg_control"))
                .isNotEmptyFile();
        assertThat(user.home().resolve("Sicherung März")).isNotEmptyFile();
    }

    private static Site awaitServer(Run starter, OrdinaryUser user) {
        starter.runUntil(() -> user.data().runningServer().isPresent());
        var site = new Site(user.data().runningServer().orElseThrow().url(), Clock.systemUTC());
        assertThat(site.url()).hasHost("127.0.0.1");
        return site;
    }

    /** The launcher lists the options that it gives the JVM, where the last class path counts. */
    private static Path classPathOf(OrdinaryUser user, String... command) throws IOException {
        String trace = user.run(Map.of("_JAVA_LAUNCHER_DEBUG", "1"), command).awaitSuccess();
        return Pattern.compile("option\\[.*'-Djava.class.path=(.*)'")
                .matcher(trace)
                .results()
                .map(option -> Path.of(option.group(1)))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    private static void assertStoppedInGoodOrder(OrdinaryUser user) {
        assertThat(user.data().runningServer()).isEmpty();
        assertThat(user.data().databaseFolder().resolve("data/postmaster.pid")).doesNotExist();
    }
}
