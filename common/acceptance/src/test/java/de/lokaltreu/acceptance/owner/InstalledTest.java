package de.lokaltreu.acceptance.owner;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.acceptance.desktop.Fx;
import de.lokaltreu.admin.app.OwnerOptions;
import de.lokaltreu.admin.pc.Installation;
import de.lokaltreu.admin.pc.OsUser;
import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.local.PrivateFiles;
import de.lokaltreu.api.local.RunningServer;
import de.lokaltreu.server.testing.TestShop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The installed app on a Linux without systemd, in a home of its own, with its server already running. */
class InstalledTest extends ShopAppFixture {
    private static final String AUTOSTART = "Mit dem PC starten";
    private static final String AWAKE = "PC wach halten";

    @TempDir
    Path home;

    private DataFolder folder;

    @BeforeEach
    void announceTheServer() throws IOException {
        folder = new DataFolder(data);
        PrivateFiles.writeJson(
                folder.runningServerFile(),
                new RunningServer(server.url(), ProcessHandle.current().pid(), Instant.now()));
    }

    @Test
    void theShopStartsWithThePcAndKeepsItAwakeUntilTheOwnerSaysNo() {
        startInstalled();
        owner.signIn(shop.email(), TestShop.PASSWORD);
        awaitTicks(AUTOSTART, AWAKE);
        assertThat(home.resolve("autostart")).isNotEmptyDirectory();
        owner.askToClose();
        window.awaitText("sobald Sie sich am PC anmelden. Er hält den PC wach");
        owner.inspect("closing-installed");
        owner.cancel();

        owner.chooseFromMenu("#shop-menu", AUTOSTART);
        awaitTicks(AWAKE);
        owner.chooseFromMenu("#shop-menu", AWAKE);
        awaitTicks();
        startInstalled();

        awaitTicks();
        assertThat(home.resolve("autostart")).isEmptyDirectory();
        assertThat(folder.allowStandbyFile()).exists();
        owner.askToClose();
        window.awaitText("wenn Sie Lokaltreu öffnen. Geht der PC in den Standby");
        owner.cancel();
        owner.chooseFromMenu("#shop-menu", AWAKE);
        awaitTicks(AWAKE);
        assertThat(folder.allowStandbyFile()).doesNotExist();
    }

    @Test
    void anAutostartThatTheSystemRefusesGetsNoTick() throws IOException {
        Files.createFile(home.resolve("autostart"));
        startInstalled();
        owner.signIn(shop.email(), TestShop.PASSWORD);
        awaitTicks(AWAKE);

        owner.chooseFromMenu("#shop-menu", AUTOSTART);

        window.awaitText("nicht angenommen");
        awaitTicks(AWAKE);
    }

    private void startInstalled() {
        closeApp();
        Installation installation = new Installation(
                home.resolve("bin/lokaltreu"),
                new OsUser("Linux", home, home, home.resolve("bin").toString()));
        owner = OwnerDriver.open(
                new OwnerOptions(
                        folder,
                        installation.server(List.of(), null),
                        false,
                        null,
                        Optional.of(installation),
                        Optional.empty()),
                server.clock());
        window = owner.window();
    }

    /** Waits until the entries can be chosen again, too. */
    private void awaitTicks(String... ticked) {
        Fx.await().untilAsserted(() -> {
            MenuButton menu = window.read("#shop-menu", MenuButton.class, found -> found);
            assertThat(Fx.get(() -> menu.getItems().get(0).isDisable())).isFalse();
            assertThat(Fx.get(() -> menu.getItems().stream()
                            .filter(item -> item instanceof CheckMenuItem tick && tick.isSelected())
                            .map(item -> item.getText())
                            .toList()))
                    .containsExactly(ticked);
        });
    }
}
