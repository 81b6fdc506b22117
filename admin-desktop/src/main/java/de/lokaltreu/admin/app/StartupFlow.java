package de.lokaltreu.admin.app;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.admin.local.AppFolder;
import de.lokaltreu.admin.local.AppPreferences;
import de.lokaltreu.admin.local.BundledServer;
import de.lokaltreu.admin.local.ServerLocation;
import de.lokaltreu.admin.lock.AppCounter;
import de.lokaltreu.admin.lock.AppCounters;
import de.lokaltreu.admin.lock.LockLayer;
import de.lokaltreu.admin.lock.LockView;
import de.lokaltreu.admin.lock.LockedCounterView;
import de.lokaltreu.admin.pc.ShopPc;
import de.lokaltreu.admin.restore.RestoreModel;
import de.lokaltreu.admin.restore.RestoreShop;
import de.lokaltreu.admin.restore.RestoreView;
import de.lokaltreu.admin.setup.RegisterModel;
import de.lokaltreu.admin.setup.RegisterView;
import de.lokaltreu.admin.shell.Destination;
import de.lokaltreu.admin.signin.ForgottenPasswordModel;
import de.lokaltreu.admin.signin.ForgottenPasswordView;
import de.lokaltreu.admin.signin.ServerConnection;
import de.lokaltreu.admin.signin.SheetProofView;
import de.lokaltreu.admin.signin.SignInModel;
import de.lokaltreu.admin.signin.SignInView;
import de.lokaltreu.admin.welcome.ConnectModel;
import de.lokaltreu.admin.welcome.ConnectView;
import de.lokaltreu.admin.welcome.WelcomeView;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.accounts.Credentials;
import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.local.DemoAccess;
import de.lokaltreu.api.local.SheetHashes;
import de.lokaltreu.desktop.client.AccountSession;
import de.lokaltreu.desktop.client.KnownServer;
import de.lokaltreu.desktop.client.Untrusted;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.text.MessageBundle;
import java.net.URI;
import java.nio.file.Files;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The way from the app's start to a session: choosing a server, reaching it, and registering or signing in. */
final class StartupFlow {
    private final OwnerWindow window;
    private final DataFolder data;
    private final boolean demo;
    private final AppFolder folder;
    private final BundledServer bundled;
    private final Optional<ShopPc> installedPc;
    private final Clock clock;
    private final MoveFlow moves;
    private @Nullable SessionFlow sessionFlow;

    StartupFlow(OwnerWindow window, OwnerOptions options, AppFolder folder, Clock clock) {
        this.window = window;
        this.data = options.data();
        this.demo = options.demo();
        this.folder = folder;
        this.bundled = new BundledServer(data, options.server());
        this.installedPc = options.installation()
                .map(installation ->
                        new ShopPc(installation, folder, options.server().flags()));
        this.clock = clock;
        this.moves = new MoveFlow(window, this, folder, bundled, options.service(), clock);
    }

    MoveFlow moves() {
        return moves;
    }

    void begin() {
        if (demo) {
            enterDemo();
        } else {
            moves.keepPointerRunning();
            window.showWhile(
                    "start.connecting",
                    this::usualPlace,
                    location -> location.ifPresentOrElse(this::reach, this::welcome),
                    unreadable -> welcome());
        }
    }

    void welcome() {
        closeSession();
        window.show(scope -> new WelcomeView(
                window.ui(),
                moves.service(),
                () -> reach(ServerLocation.THIS_PC),
                moves::startOnline,
                () -> askForAddress(""),
                () -> restore(this::welcome)));
    }

    /** Starts this PC's server where that is the place and it is not running. */
    void reach(ServerLocation location) {
        reach(location, "");
    }

    /**
     * For whoever is not known to be the owner. A backup of their own would make them the owner of this PC's server, who
     * sees its emergency sheet.
     */
    void restore(Runnable back) {
        afterSheetProof("sheet.proof.restore", any -> true, passphrase -> restore(passphrase, back), back);
    }

    void restoreAsOwner(Runnable back) {
        restore("", back);
    }

    /** Closing the window half-way would leave the shop stopped. */
    private void restore(String passphrase, Runnable back) {
        Ui ui = window.ui();
        window.show(scope -> {
            RestoreModel model = new RestoreModel(
                    scope,
                    new RestoreShop(bundled, folder, ui.messages()),
                    () -> reach(ServerLocation.THIS_PC, ui.text("restore.done")));
            model.suggestPassphrase(passphrase);
            window.beforeClosing(closing -> {
                if (!model.isUnderWay()) {
                    closing.run();
                }
            });
            return new RestoreView(ui, model, () -> window.files().backup(data), back);
        });
    }

    /** The reason, unless empty, says why the owner has to sign in again. */
    void signIn(ServerConnection connection, String reason) {
        boolean wasLocked = window.lockLayer().isLocked();
        closeSession();
        Optional<Runnable> counter = new AppCounters(connection).latest().map(device -> () -> openCounter(device));
        Optional<Runnable> register = connection.takesNewShops()
                ? Optional.of(() -> register(connection, () -> signIn(connection, "")))
                : Optional.empty();
        window.show(scope -> new SignInView(
                window.ui(),
                new SignInModel(scope, connection, session -> enter(connection, session, true)),
                reason,
                register,
                hostsShop(connection.location())
                        ? Optional.of(() -> restore(() -> reach(ServerLocation.THIS_PC)))
                        : Optional.empty(),
                counter,
                email -> resetPassword(connection, email),
                this::welcome));
        if (wasLocked) {
            counter.ifPresent(Runnable::run);
        }
    }

    /** Staff go on stamping when the owner's session has ended. Only the sign-in is behind this lock. */
    private void openCounter(AppCounter device) {
        LockLayer layer = window.lockLayer();
        layer.lock((ui, scope) -> new LockView(
                ui,
                ui.text("app.name"),
                "",
                "lock.signIn",
                layer::unlock,
                Optional.of(new LockedCounterView(ui, scope, clock, () -> device))));
    }

    void fail(String titleKey, Exception cause, Runnable retry, Node... remedies) {
        Ui ui = window.ui();
        List<Node> actions = new ArrayList<>(List.of(remedies));
        actions.add(0, Controls.primary(ui.button("retry", Feather.REFRESH_CW, retry)));
        actions.add(demo ? ui.button("quit", window::hide) : ui.button("otherServer", Feather.GLOBE, this::welcome));
        window.showFailure(titleKey, cause, actions.toArray(Node[]::new));
    }

    private void reach(ServerLocation location, String news) {
        MessageBundle messages = window.ui().messages();
        URI elsewhere = location.address();
        window.showWhile(
                elsewhere == null ? "start.starting" : "start.connecting",
                () -> ServerConnection.open(
                        location,
                        elsewhere == null
                                ? KnownServer.at(bundled.ensureRunning(messages))
                                : folder.serverAt(elsewhere),
                        folder,
                        clock),
                connection -> arrive(connection, news),
                cause -> failToReach(location, cause, () -> reach(location, news)));
    }

    private void failToReach(ServerLocation location, Exception cause, Runnable retry) {
        Ui ui = window.ui();
        if (location.isThisPc()) {
            fail("start.failed.here", cause, retry, ui.button("restore", Feather.ROTATE_CCW, () -> restore(retry)));
        } else if (cause instanceof Untrusted) {
            Runnable compare = () -> askForAddress(String.valueOf(location.address()));
            fail("compare.failed", cause, retry, ui.button("compare.again", Feather.SHIELD, compare));
        } else {
            fail("start.failed.elsewhere", cause, retry);
        }
    }

    /** Empty at the very first start. */
    private Optional<ServerLocation> usualPlace() {
        Optional<ServerLocation> elsewhere = folder.preferences()
                .get(AppPreferences.Key.SERVER)
                .map(address -> new ServerLocation(URI.create(address)));
        boolean hasRunHere =
                Files.exists(data.databaseFolder()) || data.runningServer().isPresent();
        return elsewhere.or(() -> hasRunHere ? Optional.of(ServerLocation.THIS_PC) : Optional.empty());
    }

    private void resetPassword(ServerConnection connection, String email) {
        window.show(scope -> new ForgottenPasswordView(
                window.ui(),
                ForgottenPasswordModel.ofAnyone(scope, connection, email),
                session -> enter(connection, session, true),
                news -> signIn(connection, news),
                () -> signIn(connection, "")));
    }

    private void askForAddress(String known) {
        window.show(scope ->
                new ConnectView(window.ui(), new ConnectModel(scope, folder, known, this::reach), this::welcome));
    }

    private void arrive(ServerConnection connection, String news) {
        if (connection.info().setUp()) {
            String reason = folder.keystoreWasDamaged() ? window.ui().text("signIn.forgotten") : news;
            connection
                    .resume()
                    .ifPresentOrElse(session -> enter(connection, session, false), () -> signIn(connection, reason));
        } else if (connection.isShopsOwnPc()) {
            // The database may be lost while her backups are not, and a new owner would get their passphrase.
            closeSession();
            afterSheetProof(
                    "sheet.proof.register",
                    sheets -> !sheets.sha256().isEmpty(),
                    passphrase -> register(connection, this::welcome),
                    this::welcome);
        } else {
            closeSession();
            register(connection, this::welcome);
        }
    }

    /** Goes straight on, with no passphrase, for as long as this PC alone is proof. */
    void afterSheetProof(String leadKey, Predicate<SheetHashes> applies, Consumer<String> next, Runnable back) {
        window.showWhile(
                "load.pending",
                () -> SheetHashes.in(data).filter(applies),
                found -> found.ifPresentOrElse(
                        sheets -> window.show(
                                scope -> new SheetProofView(window.ui(), scope, leadKey, sheets, next, back)),
                        () -> next.accept("")),
                cause -> fail("start.failed.here", cause, back));
    }

    private void register(ServerConnection connection, Runnable back) {
        register(connection, "", back);
    }

    void register(ServerConnection connection, String setupToken, Runnable back) {
        window.show(scope -> {
            RegisterModel model =
                    new RegisterModel(scope, connection, data, session -> enter(connection.withShop(), session, true));
            model.suggestSetupToken(setupToken);
            return new RegisterView(window.ui(), model, AreaModules::named, back);
        });
    }

    private void enterDemo() {
        MessageBundle messages = window.ui().messages();
        window.showWhile(
                "start.connecting",
                () -> {
                    UserFacingException missing = new UserFacingException(messages.get("cli.noDemo", data.path()));
                    DemoAccess access = data.demo().orElseThrow(() -> missing);
                    ServerConnection connection = ServerConnection.open(
                            ServerLocation.THIS_PC,
                            KnownServer.at(data.runningServer()
                                    .orElseThrow(() -> missing)
                                    .url()),
                            folder,
                            clock);
                    return new SignedIn(
                            connection, connection.signIn(new Credentials(access.email(), access.password())));
                },
                demoOwner -> enter(demoOwner.connection(), demoOwner.session(), true),
                cause -> fail("start.failed.elsewhere", cause, this::enterDemo));
    }

    /** A stored session proves nothing about who sits at the PC, unlike a password. */
    private void enter(ServerConnection connection, AccountSession session, boolean byPassword) {
        enter(connection, session, byPassword, Destination.HOME);
    }

    void enter(ServerConnection connection, AccountSession session, boolean byPassword, Destination destination) {
        closeSession();
        Optional<ServerControl> serverControl = hostsShop(connection.location())
                ? Optional.of(new ServerControl(
                        window, bundled, installedPc, connection, () -> reach(ServerLocation.THIS_PC)))
                : Optional.empty();
        sessionFlow = new SessionFlow(window, this, connection, session, serverControl, !demo);
        sessionFlow.open(byPassword, destination);
    }

    /** The caller shows a screen that holds nothing of the owner's. */
    void closeSession() {
        if (sessionFlow != null) {
            sessionFlow.close();
            sessionFlow = null;
        }
        window.lockLayer().unlock();
    }

    private boolean hostsShop(ServerLocation location) {
        return location.isThisPc() && !demo;
    }

    private record SignedIn(ServerConnection connection, AccountSession session) {}
}
