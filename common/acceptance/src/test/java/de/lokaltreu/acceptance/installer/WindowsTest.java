package de.lokaltreu.acceptance.installer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.lokaltreu.acceptance.browser.Phone;
import de.lokaltreu.acceptance.desktop.Screenshots;
import de.lokaltreu.api.stamps.ReportRoutes;
import de.lokaltreu.api.stamps.SignQuery;
import de.lokaltreu.postgres.Folders;
import de.lokaltreu.server.testing.Site;
import de.lokaltreu.server.testing.TestPdf;
import de.lokaltreu.server.testing.TestShop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Windows installer and its programs under Wine. One story, since installing is what takes the time. */
@Tag("slow")
class WindowsTest {
    private static final Path DIST = Path.of(System.getProperty("lokaltreu.root"), "common/installer/target/dist");
    private static final String SERVER = WinePc.PROGRAMS + "lokaltreu-server.exe";
    private static final String EMAIL = "ayse@salon.example";
    private static final String PASSWORD = "schere kamm und spiegel";

    @AutoClose
    private final Phone phone = new Phone();

    private WinePc pc;
    private InstalledWindow owner;
    private String passphrase;
    private FileTime archived;

    @Test
    void aShopIsInstalledRunStoppedUpgradedAndRestored(@TempDir Path scratch) throws IOException {
        assumeTrue(
                System.getProperty("os.name").equals("Linux")
                        && System.getProperty("os.arch").equals("amd64"),
                "Wine needs Linux on x86-64");
        try (var windows = new WinePc(scratch)) {
            pc = windows;
            try {
                install();
                setUpTheShop();
                pairAKioskAndStamp();
                stopFromTheMenu();
                upgradeWhileTheShopRuns();
                signOutOfWindows();
                restore();
                probe();
                remove();
            } finally {
                pc.display.keep("windows-last");
            }
        }
    }

    private void install() throws IOException {
        Run setup = pc.run(installer());
        for (String page : List.of("welcome", "finish")) {
            await().atMost(Run.PATIENCE)
                    .pollDelay(Duration.ofSeconds(3))
                    .until(() ->
                            page.equals("welcome") || Files.exists(pc.programs().resolve("uninstall.exe")));
            pc.display.input("sleep", "2");
            pc.display.keep("windows-setup-" + page);
            // Space takes the tick off "Open now", since PostgreSQL must first be fitted to Wine.
            pc.display.input(
                    page.equals("welcome") ? new String[] {"key", "Return"} : new String[] {"key", "space", "Return"});
        }
        assertThat(setup.awaitSuccess()).contains("L\"add\" L\"rule\"", "action=allow", "lokaltreu-server.exe");
        assertThat(pc.driveC().resolve("ProgramData/Microsoft/Windows/Start Menu/Programs/Lokaltreu.lnk"))
                .exists();
        pc.fitPostgresToWine();
    }

    private void setUpTheShop() throws IOException {
        owner = pc.open("lokaltreu").click("#welcome-here");
        owner.fill("#look-name", "Salon Sonne")
                .fill("#setup-email", EMAIL)
                .fill("#setup-password", PASSWORD)
                .await("#next");
        pc.display.keep("windows-wizard");
        owner.click("#next")
                .click("#setup-example-hair")
                .click("#next")
                .click("#setup-finish")
                .click("#setup-imprint-next")
                .click("#setup-reach-next");
        owner.click("#backup-choose");
        pc.display.input("sleep", "3", "type", "E:\\");
        pc.display.keep("windows-backup-folder");
        pc.display.input("key", "Return");
        await().atMost(Duration.ofMinutes(1))
                .ignoreExceptions()
                .until(() -> !backups().isEmpty());
        passphrase = owner.click("#setup-backup-next").click("#sheet-show").textOf("#sheet-passphrase");
        owner.click("#sheet-copied")
                .fill("#sheet-ending", passphrase.substring(20))
                .click("#sheet-confirm");
        owner.click("#lock-alone").click("#setup-later").await("#shop-name");

        assertThat(pc.data().databaseFolder().resolve("programs-18.4.0/bin/vcruntime140.dll"))
                .hasSameBinaryContentAs(pc.programs().resolve("app/cpp-runtime/vcruntime140.dll"));
    }

    private void pairAKioskAndStamp() throws IOException {
        InstalledWindow kiosk =
                pc.open("lokaltreu-kiosk", shop().deviceLink("Tresen").linkUrl());
        kiosk.click("Jetzt koppeln").click("#give-stamp").await("#stamp-qr");
        String link = Screenshots.readQr(pc.display.keep("windows-kiosk")).orElseThrow();

        assertThat(phone.open(link).card().stamps()).isOne();

        assertThat(kiosk.app().output()).doesNotContain("The camera driver does not load");
        close(kiosk);
        assertThat(owner.await("#figure-stamps").textOf("#figure-stamps")).isEqualTo("1");
        pc.display.keep("windows-overview");
        assertThat(new TestPdf(shop().call(ReportRoutes.COUNTER_SIGN, new SignQuery(null))).text())
                .contains("Salon Sonne");
    }

    private void stopFromTheMenu() throws IOException {
        // Making it opens the jars again for each class, which takes Wine about five minutes.
        await().atMost(Duration.ofMinutes(15)).until(() -> Files.exists(classArchive()));
        archived = Files.getLastModifiedTime(classArchive());
        assertArchiveHoldsTheServersClasses();
        Instant before = Instant.now();
        owner.click("#shop-menu").click("Laden anhalten").click("#confirm-yes").await("#stopped");
        pc.display.keep("windows-stopped");
        assertStoppedInGoodOrder(before);
        owner.click("#shop-start").await("#shop-name");
    }

    private void upgradeWhileTheShopRuns() throws IOException {
        assertThat(pc.run(installer(), "/S").awaitExit())
                .as("refused while the app is open")
                .isEqualTo(2);
        pc.display.input("key", "alt+F4");
        owner.click("#confirm-yes").app().awaitExit();
        stampAndExpect(2);
        assertThat(pc.data().path().resolve("server.jsa.drafts"))
                .as("a start that cannot use the archive would still be making it anew")
                .doesNotExist();
        Path stale = Files.createFile(pc.programs().resolve("app/lib/of-the-last-release.jar"));
        Instant before = Instant.now();

        pc.run(installer(), "/S").awaitSuccess();

        assertStoppedInGoodOrder(before);
        assertThat(stale).doesNotExist();
        assertThat(Files.getLastModifiedTime(classArchive()))
                .as("a start that cannot use the archive makes it anew")
                .isEqualTo(archived);
        pc.fitPostgresToWine();
        startAsAtSignIn();
        stampAndExpect(3);
    }

    private void signOutOfWindows() throws IOException {
        Instant before = Instant.now();
        pc.run("wineboot", "--end-session", "--force", "--kill", "--shutdown").awaitExit();
        assertStoppedInGoodOrder(before);
    }

    private void restore() throws IOException {
        Files.copy(newestBackup(), pc.stick().resolve("gestern.ltbackup"));
        Folders.delete(pc.data().path());

        owner = pc.open("lokaltreu").click("#welcome-restore");
        owner.fill("#restore-file", "E:\\gestern.ltbackup")
                .fill("#restore-passphrase", passphrase)
                .click("#restore-submit");
        owner.await("Die Sicherung ist eingespielt");

        pc.display.keep("windows-restored");
        stampAndExpect(4);
        String file = "C:\\users\\" + WinePc.USER + "\\Sicherung März";
        assertThat(pc.run(Map.of("LOKALTREU_BACKUP_PASSPHRASE", PASSWORD), SERVER, "backup", file)
                        .awaitSuccess())
                .contains(file);
        assertThat(pc.home().resolve("Sicherung März")).isNotEmptyFile();
        close(owner);
    }

    private void probe() throws IOException {
        pc.run("reg", "add", "HKCU\\Environment", "/v", "Path", "/d", "C:\\Tunnel", "/f")
                .awaitSuccess();
        // Wine ignores a letter that a program defines, so this one stands for that of an earlier start.
        pc.mapDrive("y:", pc.data().path());
        String app = WinePc.PROGRAMS + "app\\";
        Run probe = pc.run(
                WinePc.PROGRAMS + "runtime\\bin\\java.exe",
                "-Djna.boot.library.path=" + app + "bin",
                "-cp",
                app + "lokaltreu-server.jar;C:\\reporter.jar",
                WindowsProbe.class.getName());
        assertThat(probe.awaitSuccess())
                .contains("C:\\Tunnel", "C:\\Program Files (x86)\\cloudflared", "Y:\\postgres again Y:\\postgres true");
    }

    private void remove() throws IOException {
        pc.run(WinePc.PROGRAMS + "uninstall.exe", "/S").awaitSuccess();
        await().atMost(Run.PATIENCE).until(() -> Files.notExists(pc.programs()));
        assertThat(pc.data().runningServer()).isEmpty();
        assertThat(pc.data().databaseFolder().resolve("data/global/pg_control")).isNotEmptyFile();
    }

    /** Wine then runs the user's Run key. */
    private void startAsAtSignIn() throws IOException {
        pc.run("wineboot").awaitSuccess();
        await().atMost(Run.PATIENCE).until(() -> pc.data().runningServer().isPresent());
    }

    private void close(InstalledWindow window) throws IOException {
        pc.display.input("key", "alt+F4");
        window.app().awaitExit();
    }

    private void stampAndExpect(int stamps) {
        assertThat(phone.open(site().url() + "/s/" + shop().stampCode(1).qrToken())
                        .card()
                        .stamps())
                .isEqualTo(stamps);
    }

    private void assertStoppedInGoodOrder(Instant since) throws IOException {
        assertThat(pc.data().runningServer()).isEmpty();
        assertThat(pc.data().databaseFolder().resolve("data/postmaster.pid")).doesNotExist();
        assertThat(Files.getLastModifiedTime(newestBackup()).toInstant())
                .as("the last backup")
                .isAfter(since);
    }

    private void assertArchiveHoldsTheServersClasses() throws IOException {
        Files.copy(classArchive(), pc.driveC().resolve("server.jsa"));
        var tracing = Map.of("JAVA_TOOL_OPTIONS", "-XX:SharedArchiveFile=C:\\server.jsa -Xlog:class+load");
        assertThat(pc.runIn(pc.programs().resolve("app"), tracing, SERVER, "--help")
                        .awaitSuccess())
                .contains("de.lokaltreu.server.app.cli.Main source: shared objects file");
    }

    private Path classArchive() {
        return pc.data().path().resolve("server.jsa");
    }

    private Path newestBackup() throws IOException {
        return Collections.max(backups());
    }

    private List<Path> backups() throws IOException {
        try (Stream<Path> files = Files.list(pc.stick().resolve("Lokaltreu-Sicherungen"))) {
            return files.filter(file -> file.toString().endsWith(".ltbackup")).toList();
        }
    }

    private TestShop shop() {
        return site().signIn(EMAIL, PASSWORD);
    }

    private Site site() {
        return new Site(pc.data().runningServer().orElseThrow().url(), Clock.systemUTC());
    }

    private static String installer() throws IOException {
        try (Stream<Path> built = Files.list(DIST)) {
            return built.map(Path::toString)
                    .filter(file -> file.endsWith(".exe"))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("Build it with -Pinstaller -Dinstaller.wine.skip=false"));
        }
    }
}
