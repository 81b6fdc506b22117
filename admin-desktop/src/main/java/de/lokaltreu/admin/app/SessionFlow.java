package de.lokaltreu.admin.app;

import de.lokaltreu.admin.account.OwnAccount;
import de.lokaltreu.admin.backup.EmergencySheetModel;
import de.lokaltreu.admin.backup.EmergencySheetPanel;
import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.admin.local.AppPreferences;
import de.lokaltreu.admin.lock.AppCounters;
import de.lokaltreu.admin.lock.AppLock;
import de.lokaltreu.admin.lock.WorksAloneSetting;
import de.lokaltreu.admin.move.MoveModel;
import de.lokaltreu.admin.pc.PcMenuItems;
import de.lokaltreu.admin.pc.PcModel;
import de.lokaltreu.admin.reach.ReachView;
import de.lokaltreu.admin.settings.SettingsView;
import de.lokaltreu.admin.setup.SetupModel;
import de.lokaltreu.admin.setup.SetupView;
import de.lokaltreu.admin.shell.AreaSetup;
import de.lokaltreu.admin.shell.Destination;
import de.lokaltreu.admin.shell.OutageBanner;
import de.lokaltreu.admin.shell.Section;
import de.lokaltreu.admin.shell.Shell;
import de.lokaltreu.admin.shell.ShellActions;
import de.lokaltreu.admin.shell.ShopMenu;
import de.lokaltreu.admin.shell.SidebarHeader;
import de.lokaltreu.admin.shell.UnsavedEdits;
import de.lokaltreu.admin.signin.ServerConnection;
import de.lokaltreu.admin.signin.TenantSelection;
import de.lokaltreu.admin.state.NotesPutAway;
import de.lokaltreu.admin.state.OwnCopies;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.ShopContext;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.accounts.Account;
import de.lokaltreu.api.backup.SheetStatus;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.tenants.Tenant;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.desktop.client.AccountSession;
import de.lokaltreu.desktop.client.Refused;
import de.lokaltreu.desktop.text.MessageBundle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** One session, from its sign-in to its end: the rest of the wizard if that is open, and then the shop's screens. */
final class SessionFlow implements AutoCloseable {
    private final OwnerWindow window;
    private final StartupFlow startup;
    private final ServerConnection connection;
    private final AccountSession session;
    private final Optional<ServerControl> serverControl;
    private final AppPreferences preferences;
    private final OwnAccount account;
    private final AppCounters counters;
    private final Optional<AppLock> lock;

    /** {@code power} is present where the server is this PC's own. A demo is not {@code lockable}. */
    SessionFlow(
            OwnerWindow window,
            StartupFlow startup,
            ServerConnection connection,
            AccountSession session,
            Optional<ServerControl> serverControl,
            boolean lockable) {
        this.window = window;
        this.startup = startup;
        this.connection = connection;
        this.session = session;
        this.serverControl = serverControl;
        this.preferences = connection.folder().preferences();
        this.account = new OwnAccount(connection, session);
        this.counters = new AppCounters(connection);
        this.lock = lockable ? Optional.of(newLock()) : Optional.empty();
    }

    /** A stored session opens locked, unless she works alone. */
    void open(boolean byPassword, Destination destination) {
        if (byPassword) {
            open(
                    destination,
                    () -> lock.ifPresent(present -> {
                        account.read();
                        present.passwordWasTyped();
                    }));
        } else {
            open(destination, () -> {}, () -> lock.ifPresent(AppLock::lockUnlessAlone));
        }
    }

    @Override
    public void close() {
        lock.ifPresent(AppLock::close);
    }

    private AppLock newLock() {
        MessageBundle messages = window.ui().messages();
        return new AppLock(
                window.lockLayer(),
                connection,
                account,
                counters,
                serverControl.map(server -> () -> server.server().ensureRunning(messages)),
                () -> leave(messages.sentence(CoreError.SESSION_EXPIRED), () -> {}));
    }

    private void open(Destination destination, Runnable remember) {
        open(destination, remember, () -> {});
    }

    /** {@code remember} writes a preference first, off the UI thread. {@code onShown} runs before anything is drawn. */
    private void open(Destination destination, Runnable remember, Runnable onShown) {
        window.showWhile(
                "start.opening",
                () -> {
                    remember.run();
                    return TenantSelection.read(account.read(), session, preferences)
                            .map(tenants -> OpenTenant.to(tenants, serverControl.isPresent()));
                },
                found -> found.ifPresentOrElse(
                        openTenant -> {
                            window.show(openTenant::wording, scope -> screenFor(openTenant, scope, destination));
                            onShown.run();
                        },
                        () -> leave(window.ui().text("signIn.noShop"), () -> {})),
                cause -> {
                    if (!endsSession(cause)) {
                        startup.fail("start.failed.shop", cause, () -> startup.reach(connection.location()));
                    }
                });
    }

    private Node screenFor(OpenTenant openTenant, Scope scope, Destination destination) {
        TenantSelection tenants = openTenant.tenants();
        ShopContext shop = new ShopContext(
                tenants.api(),
                tenants.tenant(),
                tenants.user(),
                Optional.of(connection.folder().data())
                        .filter(folder -> connection.location().isThisPc()),
                connection.folder().ownersWaitingStamps(),
                connection.clock(),
                scope);
        shop.tenantProperty().subscribe(window::applyLook);
        rememberNotes(shop.notesPutAway(), scope);
        shop.outage().subscribe((before, cause) -> endsSession(cause));
        Submission starting = new Submission(scope);
        serverControl.ifPresent(server -> server.restartAfterCrash(shop, scope, starting));
        Optional<ServerControl> ownersControl =
                serverControl.filter(server -> shop.user().isOwner());
        PcModel pc = new PcModel(scope, ownersControl.flatMap(ServerControl::installedPc));
        Ui ui = window.ui();
        lock.ifPresent(present -> present.protect(shop, null));
        if (shop.user().isOwner() && !connection.location().isThisPc()) {
            shop.keepCopies(new OwnCopies(shop, scope, preferences));
        }
        // Nobody knows a demo's password, and a club or a community moves only with its whole server.
        Optional<Runnable> move = lock.filter(present ->
                        shop.has(AreaName.STAMPS) || !(shop.has(AreaName.CLUB) || shop.has(AreaName.COMMUNITY)))
                .map(present -> () -> startup.moves()
                        .begin(
                                connection,
                                new MoveModel.Source(
                                        shop.api(),
                                        shop.tenant(),
                                        account.email(),
                                        connection.folder(),
                                        connection.clock()),
                                () -> open(ReachView.OPEN, () -> {})));
        if (shop.user().isOwner()
                && preferences.holds(
                        AppPreferences.Key.UNFINISHED_SETUP, shop.tenant().id())) {
            AreaSetup area = AreaModules.of(shop.tenant()).get(0).setup().get();
            // The wizard of a further shop does not follow her password.
            boolean asks = lock.isPresent() && tenants.shops().size() == 1;
            return new SetupView(
                    ui,
                    new SetupModel(shop, scope, preferences, area),
                    serverControl.isPresent(),
                    Layouts.shownIf(asks, new WorksAloneSetting(ui, scope, account).forWizard()),
                    next -> open(next, () -> {}),
                    tenants.shops().stream()
                            .map(Account.Membership::tenantId)
                            .filter(other -> !other.equals(shop.tenant().id()))
                            .findFirst()
                            .map(other -> () -> cancelSetUp(other)),
                    move);
        }
        if (openTenant.sheet().filter(SheetStatus::due).isPresent()) {
            return sheetStep(ui, new EmergencySheetModel(shop, scope), destination);
        }
        UnsavedEdits edits = new UnsavedEdits(ui);
        ShellActions actions = new ShellActions(
                        this::askToSignOut,
                        ownersControl.map(server -> server::askToStop),
                        ownersControl.map(server -> () -> restore(openTenant, server)),
                        move,
                        lock.map(present -> present::lockByHand),
                        this::switchShop,
                        this::setUpShop,
                        this::switchLanguage)
                .guardedBy(edits);
        // Where the areas, the account's rights or the offer of plans change, the sidebar is built anew around the same
        // screen.
        BooleanProperty outdated = new SimpleBooleanProperty();
        shop.tenantProperty().map(Tenant::areas).subscribe((before, now) -> outdated.set(true));
        shop.plan().onValue(use -> outdated.set(outdated.get() || use.plansOffered() != openTenant.plansOffered()));
        shop.outage().subscribe((before, cause) -> {
            if (cause instanceof Refused refusal && refusal.is(CoreError.AREA_NOT_ENABLED)) {
                outdated.set(true);
            }
        });
        List<Section> ofAreas = openTenant.sidebars().stream()
                .flatMap(sidebar -> sidebar.sections(shop, scope, () -> outdated.set(true)).stream())
                .toList();
        Shell shell = new Shell(
                shop,
                scope,
                ui,
                new SidebarSections(
                                shop,
                                account,
                                actions,
                                startup::welcome,
                                openTenant.plansOffered(),
                                preferences
                                        .pointerUntil(shop.today())
                                        .filter(day -> preferences.holds(
                                                AppPreferences.Key.MOVED_TENANT,
                                                shop.tenant().id())))
                        .after(ofAreas),
                edits,
                new SidebarHeader(shop, ui, tenants.shops(), actions.switchShop()),
                new ShopMenu(shop, ui, actions, PcMenuItems.of(ui, pc)),
                new OutageBanner(shop, ui, starting, serverControl.map(server -> () -> server.start(starting))));
        shell.open(destination);
        lock.ifPresent(present -> present.protect(shop, shell));
        outdated.subscribe((before, now) -> scope.background().onUi(() -> open(shell.showing(), () -> {})));
        window.beforeClosing(closing -> edits.beforeLeaving(
                () -> ownersControl.ifPresentOrElse(server -> server.explainBefore(closing, pc.outlook()), closing)));
        return shell;
    }

    private void rememberNotes(NotesPutAway notes, Scope scope) {
        notes.all.set(lock.isEmpty());
        notes.stored.set(preferences.get(AppPreferences.Key.NOTES_PUT_AWAY).orElse(""));
        notes.stored.subscribe((before, now) -> scope.background()
                .run(() -> preferences.set(AppPreferences.Key.NOTES_PUT_AWAY, now), stored -> {}, logged -> {}));
    }

    /** After an upgrade, and when the backups have got a new passphrase. */
    private Node sheetStep(Ui ui, EmergencySheetModel model, Destination next) {
        Button signOut = ui.quiet("signOut", Feather.LOG_OUT, this::askToSignOut);
        return Layouts.centredForm(
                ui,
                "sheet",
                ui.label("sheet.lead", "muted"),
                EmergencySheetPanel.withConfirmation(ui, model, signOut, () -> open(next, () -> {})));
    }

    /** A restore replaces the whole server, which is not every owner's to replace. */
    private void restore(OpenTenant openTenant, ServerControl server) {
        if (connection.isShopsOwnPc()
                && openTenant.sheet().filter(SheetStatus::heldByAnother).isEmpty()) {
            startup.restoreAsOwner(server.reconnect());
        } else {
            startup.restore(server.reconnect());
        }
    }

    private void switchShop(UUID tenant) {
        open(Destination.HOME, () -> preferences.set(AppPreferences.Key.TENANT, tenant));
    }

    private void setUpShop(UUID tenant) {
        open(
                Destination.HOME,
                () -> preferences
                        .set(AppPreferences.Key.TENANT, tenant)
                        .set(AppPreferences.Key.UNFINISHED_SETUP, tenant));
    }

    private void cancelSetUp(UUID returnTo) {
        open(
                Destination.HOME,
                () -> preferences
                        .set(AppPreferences.Key.TENANT, returnTo)
                        .set(AppPreferences.Key.UNFINISHED_SETUP, null)
                        .set(AppPreferences.Key.SETUP_TERMS_SAVED, null));
    }

    private void switchLanguage(Locale language) {
        window.speak(OwnerOptions.messagesIn(language));
        open(SettingsView.OPEN, () -> preferences.set(AppPreferences.Key.LANGUAGE, language.getLanguage()));
    }

    /** Says so and leads on, when the server no longer knows this session or has this shop. */
    private boolean endsSession(@Nullable Exception cause) {
        if (cause instanceof Refused refusal && refusal.problem().movedTo() != null) {
            startup.moves().showMoved(connection, refusal.problem().movedTo(), account::read, this::switchShop);
            return true;
        }
        if (cause instanceof Refused refusal && refusal.problem().status() == CoreError.SESSION_EXPIRED.status()) {
            if (account.isErased()) {
                startup.welcome();
            } else {
                leave(UserFacingException.sentence(refusal, window.ui().messages()), () -> {});
            }
            return true;
        }
        return false;
    }

    private void askToSignOut() {
        window.ui().confirm("signOut", false, () -> leave("", () -> counters.removeAll(session)));
    }

    /** This PC forgets the session even when the server cannot be told. {@code lastRequests} may block. */
    private void leave(String reason, Runnable lastRequests) {
        window.forgetPendingActions();
        window.showWhile(
                "signOut.pending",
                () -> {
                    try {
                        lastRequests.run();
                        session.signOut();
                    } finally {
                        connection.forgetSession();
                    }
                    return reason;
                },
                told -> startup.signIn(connection, reason),
                untold -> startup.signIn(connection, reason));
    }
}
