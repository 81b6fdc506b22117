package de.lokaltreu.acceptance.owner;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.acceptance.desktop.AppWindow;
import de.lokaltreu.acceptance.desktop.BadConditions;
import de.lokaltreu.acceptance.desktop.CounterDriver;
import de.lokaltreu.acceptance.desktop.Fx;
import de.lokaltreu.admin.app.HostSystem;
import de.lokaltreu.admin.app.OwnerApp;
import de.lokaltreu.admin.app.OwnerOptions;
import de.lokaltreu.admin.local.AppFolder;
import de.lokaltreu.admin.local.AppPreferences;
import de.lokaltreu.admin.local.ServerLaunchCommand;
import de.lokaltreu.admin.local.ServerLocation;
import de.lokaltreu.admin.local.WorksAlone;
import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.server.testing.TestShop;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.chart.BarChart;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Works the owner's app as its owner does, in a window of 1366×768. {@link OwnerPc} opens one with its own server. */
public final class OwnerDriver implements AutoCloseable {
    private final AppFolder folder;
    private final AppWindow window;
    private OwnerApp app;
    private boolean sharesThePc;
    private volatile File picture;
    private volatile List<File> documents;
    private volatile Path target;
    private final List<Path> viewed = new CopyOnWriteArrayList<>();

    /** The overview's four numbers. */
    public enum Figure {
        STAMPS_TODAY("#figure-stamps"),
        REWARDS_TODAY("#figure-rewards"),
        NEW_CARDS_TODAY("#figure-newCards"),
        OPEN_REWARDS("#figure-open");

        private final String label;

        Figure(String label) {
            this.label = label;
        }
    }

    /** The sidebar's entries. */
    public enum Page {
        OVERVIEW,
        COUNTER,
        CARDS,
        CAMPAIGN,
        REPORTS,
        DEVICES,
        ALERTS,
        AUDIT,
        PLAN,
        REACH,
        SETTINGS
    }

    /** The screens behind a tab. */
    public enum Tab {
        CARD_RULES(Page.CAMPAIGN),
        CARD_DETAILS(Page.CAMPAIGN),
        OFFER(Page.CAMPAIGN),
        REFERRALS(Page.CAMPAIGN),
        WALLET(Page.CAMPAIGN),
        SIGN(Page.CAMPAIGN),
        RANGE(Page.REPORTS),
        CUSTOMERS(Page.REPORTS),
        FRIENDS(Page.REPORTS),
        USAGE(Page.REPORTS),
        ACTIVITY(Page.REPORTS),
        SEAL(Page.AUDIT),
        BACKUP(Page.REACH),
        ACCOUNT(Page.SETTINGS),
        AREAS(Page.SETTINGS),
        MAIL(Page.SETTINGS),
        IMPRINT(Page.SETTINGS),
        DOCUMENTS(Page.SETTINGS),
        REQUESTS(Page.SETTINGS);

        private final Page page;

        Tab(Page page) {
            this.page = page;
        }
    }

    private OwnerDriver(OwnerOptions options, Clock clock) {
        folder = AppFolder.open(options.data(), OwnerOptions.messagesIn(Locale.GERMAN));
        window = AppWindow.openLeft(1366, 768, stage -> start(stage, options, clock));
        window.follow(() -> Optional.of(app.pendingActions()));
    }

    public static OwnerDriver open(OwnerOptions options, Clock clock) {
        return new OwnerDriver(options, clock);
    }

    /** On a PC that has no server to start. */
    public static OwnerDriver open(Path data, Clock clock) {
        return open(
                new OwnerOptions(new DataFolder(data), ServerLaunchCommand.ofJar(null, List.of()), false, null), clock);
    }

    /** From a first start to the overview of an existing shop. */
    public static OwnerDriver signedIn(Path data, Clock clock, URI server, String email, String password) {
        OwnerDriver owner = open(data, clock);
        owner.connectTo(server);
        owner.signIn(email, password);
        owner.awaitShop();
        return owner;
    }

    /** Otherwise she counts as working alone, so that no test has to unlock the app after a restart or a jump in time. */
    public OwnerDriver sharingThePc() {
        sharesThePc = true;
        return this;
    }

    public AppWindow window() {
        return window;
    }

    public void chooseThisPc() {
        window.click("#welcome-here");
    }

    public void connectTo(URI server) {
        window.click("#welcome-elsewhere");
        window.fill("#connect-address", BadConditions.wayTo(server).toString());
        window.click("#connect-submit");
    }

    public void signIn(String email, String password) {
        window.fill("#signIn-email", email);
        window.fill("#signIn-password", password);
        window.click("#signIn-submit");
    }

    /** From the sign-in of a server with open registration to the wizard. */
    public void chooseNewShop() {
        window.click("#signIn-register");
    }

    /** The wizard's first step. */
    public void register(String shop, String email, String password) {
        window.fill("#look-name", shop);
        window.fill("#setup-email", email);
        window.fill("#setup-password", password);
        window.click("#next");
    }

    /** The rest of the wizard, up to the overview. */
    public void setUpCampaign(int stamps, String reward) {
        enterTerms(stamps, reward);
        window.click("#next");
        window.click("#setup-finish");
        window.click("#setup-imprint-next");
        skipIfAsked("#setup-reach-next", "#setup-backup-next", "#setup-later");
        if (skipIfAsked("#setup-backup-next", "#setup-later")) {
            confirmSheet(copySheet());
        }
        window.click("#setup-later");
        awaitShop();
    }

    /** Reads the passphrase off the screen, as an owner with no printer does. */
    public String copySheet() {
        window.click("#sheet-show");
        String passphrase = text("#sheet-passphrase");
        window.click("#sheet-copied");
        return passphrase;
    }

    public void confirmSheet(String passphrase) {
        window.fill("#sheet-ending", passphrase.substring(20));
        window.click("#sheet-confirm");
    }

    public void unlock(String password) {
        window.click("#lock-unlock");
        window.fill("#lock-password", password);
        confirm();
    }

    public void chooseWay(String way) {
        window.await("#reach-way-wifi");
        if (window.shows("#reach-technical")) {
            window.click("#reach-technical");
        }
        window.click("#reach-way-" + way);
    }

    public void enterTerms(int stamps, String reward) {
        enterNumber("#terms-stamps", stamps);
        window.fill("#terms-reward", reward);
    }

    /** Stands in for the system's file dialog, which a headless screen lacks. */
    public void chooseLogo(Path file) {
        choosePicture("#look-logo-choose", file);
    }

    public void choosePicture(String button, Path file) {
        picture = file.toFile();
        window.click(button);
    }

    public void chooseFiles(String button, Path... files) {
        documents = Stream.of(files).map(Path::toFile).toList();
        window.click(button);
    }

    /** Answers the system's dialog for the backup's folder. */
    public void chooseBackupFolder(Path chosen) {
        target = chosen;
        window.click("#backup-choose");
    }

    /** From the page on which she names the service. */
    public void moveTo(String address) {
        window.fill("#service-address", address);
        window.click("#next");
        window.click("#service-accept");
        confirmMove();
    }

    public void confirmMove() {
        window.fill("#move-password", TestShop.PASSWORD);
        window.click("#move-start");
    }

    public void chooseCopyFolder(Path chosen) {
        target = chosen;
        window.click("#copies-choose");
    }

    /** Waits for the signed-in window and returns the shop's name. */
    public String awaitShop() {
        String name = text("#shop-name");
        noteThatSheWorksAlone();
        return name;
    }

    /** The captions of the sidebar's entries, or of the open section's tabs, in their order. */
    public List<String> sidebar() {
        return captions(".entries");
    }

    public List<String> tabs() {
        return captions(".tabs");
    }

    private List<String> captions(String bar) {
        return window.read(
                bar,
                Parent.class,
                parent -> parent.getChildrenUnmodifiable().stream()
                        .map(entry -> ((Button) entry.lookup(".button")).getText())
                        .toList());
    }

    public void goTo(Page page) {
        String name = page.name().toLowerCase(Locale.ROOT);
        if (!window.shows("#screen-" + name)) {
            window.click("#nav-" + name);
        }
        window.await("#screen-" + name);
    }

    public void goTo(Tab tab) {
        String name = Pattern.compile("_(.)")
                .matcher(tab.name().toLowerCase(Locale.ROOT))
                .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT));
        if (!window.shows("#" + name + "-tab")) {
            goTo(tab.page);
        }
        window.click("#" + name + "-tab");
        window.await("#screen-" + name);
    }

    /** Answers the system's dialog for saving with this file, clicks through, and returns what the app wrote. */
    public byte[] saveAs(Path file, String... buttons) throws IOException {
        target = file;
        List.of(buttons).forEach(window::click);
        window.awaitText("„" + file.getFileName() + "“");
        return Files.readAllBytes(file);
    }

    /** The files that the app has asked the system to open. */
    public List<Path> viewedFiles() {
        return viewed;
    }

    /** As from its calendar, which opens in a window that the robot does not reach. */
    public void pickDay(String picker, LocalDate day) {
        DatePicker input = window.read(picker, DatePicker.class, found -> found);
        Fx.run(() -> input.setValue(day));
    }

    public void awaitFigure(Figure figure, int expected) {
        goTo(Page.OVERVIEW);
        Fx.await()
                .untilAsserted(
                        () -> assertThat(text(figure.label)).as("%s", figure).isEqualTo("" + expected));
    }

    /** The heights of the chart's bars for stamps, oldest first. */
    public List<Integer> stampBars() {
        return bars(0);
    }

    /** The heights of the bars of the chart's first or second figure, oldest first. */
    public List<Integer> bars(int figure) {
        return window.read(
                "#chart",
                Node.class,
                chart -> ((BarChart<?, ?>) chart)
                        .getData().get(figure).getData().stream()
                                .map(bar -> (Integer) bar.getYValue())
                                .toList());
    }

    public CounterDriver counter() {
        goTo(Page.COUNTER);
        return new CounterDriver(window);
    }

    public DevicesDriver devices() {
        goTo(Page.DEVICES);
        return new DevicesDriver(window);
    }

    /** Steps down a closed drop-down list until it shows this text. */
    public void chooseByKeyboard(String list, String text) {
        Fx.run(window.read(list, Node.class, box -> box::requestFocus));
        Fx.await().until(() -> {
            window.press(KeyCode.DOWN);
            return window.read(list, Node.class, box -> shownIn((ComboBox<?>) box))
                    .equals(text);
        });
    }

    /** A menu opens in a window of its own, which the robot does not reach. */
    public void chooseFromMenu(String menu, String text) {
        Fx.run(window.read(
                menu,
                MenuButton.class,
                button -> button.getItems().stream()
                        .filter(item -> item.getText().equals(text))
                        .findAny()
                        .orElseThrow())::fire);
    }

    /** As the window's own close button does. */
    public void askToClose() {
        Fx.run(() -> window.stage().fireEvent(new WindowEvent(window.stage(), WindowEvent.WINDOW_CLOSE_REQUEST)));
    }

    public void enterNumber(String stepper, int number) {
        window.click(stepper);
        window.press(KeyCode.SHORTCUT, KeyCode.A);
        window.type(String.valueOf(number));
    }

    public void confirm() {
        window.click("#confirm-yes");
    }

    /** Confirms the open dialog, and waits until the server has accepted it. */
    public void submit() {
        confirm();
        window.awaitGone("#confirm-yes");
    }

    public void cancel() {
        window.click("#confirm-no");
    }

    /** Waits for a form to complain, and returns its words. */
    public String complaint() {
        return window.read(".form-error", Node.class, notice -> ((Label) notice.lookup(".label")).getText());
    }

    /** Stops this PC's server from the sidebar's menu. */
    public void stopShop() {
        chooseFromMenu("#shop-menu", "Laden anhalten");
        confirm();
        window.await("#stopped");
    }

    /** Saves the screenshot {@code owner-NAME}, and fails if a text is cut off. */
    public void inspect(String name) {
        assertThat(window.inspect("owner-" + name, AppWindow::textsCutOff))
                .as("cut off in %s", name)
                .isEmpty();
    }

    /** The same for a page that goes on beneath the window's edge. */
    public void inspectLongPage(String name) {
        assertThat(window.inspect("owner-" + name, AppWindow::textsCutOffDespiteScrolling))
                .as("cut off in %s", name)
                .isEmpty();
    }

    public void awaitFocus(String id) {
        Fx.await()
                .untilAsserted(
                        () -> assertThat(Fx.get(() -> window.stage().getScene().getFocusOwner()))
                                .extracting(Node::getId)
                                .isEqualTo(id));
    }

    public String text(String label) {
        return window.read(label, Label.class, Label::getText);
    }

    /** A server that the app started goes on. */
    @Override
    public void close() {
        Fx.run(app::close);
        noteThatSheWorksAlone();
        folder.close();
        window.close();
    }

    private void noteThatSheWorksAlone() {
        AppPreferences preferences = folder.preferences();
        ServerLocation location = preferences
                .get(AppPreferences.Key.SERVER)
                .map(address -> new ServerLocation(URI.create(address)))
                .orElse(ServerLocation.THIS_PC);
        preferences
                .get(AppPreferences.Key.EMAIL)
                .filter(email -> !sharesThePc)
                .ifPresent(email -> new WorksAlone(preferences, location, email).say(true));
    }

    /** A step of the wizard that only a shop on this PC has. */
    private boolean skipIfAsked(String skip, String... laterSteps) {
        Fx.await().until(() -> window.shows(skip) || Stream.of(laterSteps).anyMatch(window::shows));
        boolean asked = window.shows(skip);
        if (asked) {
            window.click(skip);
            window.awaitGone(skip);
        }
        return asked;
    }

    private static <T> String shownIn(ComboBox<T> list) {
        return list.getConverter().toString(list.getValue());
    }

    private void start(Stage stage, OwnerOptions options, Clock clock) {
        app = new OwnerApp(
                stage,
                options,
                folder,
                clock,
                new HostSystem(
                        dialog -> documents,
                        dialog -> picture,
                        dialog -> target.toFile(),
                        dialog -> target.toFile(),
                        viewed::add));
    }
}
