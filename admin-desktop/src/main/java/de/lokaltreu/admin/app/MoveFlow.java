package de.lokaltreu.admin.app;

import de.lokaltreu.admin.local.AppFolder;
import de.lokaltreu.admin.local.AppPreferences;
import de.lokaltreu.admin.local.BundledServer;
import de.lokaltreu.admin.local.CounterKey;
import de.lokaltreu.admin.local.ServerLocation;
import de.lokaltreu.admin.local.WorksAlone;
import de.lokaltreu.admin.lock.IdleTimer;
import de.lokaltreu.admin.move.FindServiceModel;
import de.lokaltreu.admin.move.FindServiceView;
import de.lokaltreu.admin.move.FoundService;
import de.lokaltreu.admin.move.MoveDoneView;
import de.lokaltreu.admin.move.MoveModel;
import de.lokaltreu.admin.move.MoveView;
import de.lokaltreu.admin.move.StartOnlineView;
import de.lokaltreu.admin.reach.ReachView;
import de.lokaltreu.admin.shell.Destination;
import de.lokaltreu.admin.signin.ServerConnection;
import de.lokaltreu.admin.state.TimeFormatter;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.accounts.Account;
import de.lokaltreu.api.moves.Departure;
import de.lokaltreu.api.moves.MoveCompletion;
import de.lokaltreu.api.moves.MoveRoutes;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.tenants.Tenant;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.MovedTo;
import de.lokaltreu.desktop.client.AccountSession;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.client.Background;
import de.lokaltreu.desktop.client.KnownAddresses;
import de.lokaltreu.desktop.client.KnownServer;
import de.lokaltreu.desktop.client.MovedTenant;
import de.lokaltreu.desktop.client.Refused;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeLevel;
import de.lokaltreu.desktop.look.StatusPanel;
import de.lokaltreu.desktop.text.MessageBundle;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** The screens by which a shop starts on a service, moves to another server, or is found again after a move. */
final class MoveFlow {

    private final OwnerWindow window;
    private final StartupFlow startup;
    private final AppFolder folder;
    private final AppPreferences preferences;
    private final BundledServer bundled;
    private final Optional<URI> service;
    private final Clock clock;

    MoveFlow(
            OwnerWindow window,
            StartupFlow startup,
            AppFolder folder,
            BundledServer bundled,
            Optional<URI> service,
            Clock clock) {
        this.window = window;
        this.startup = startup;
        this.folder = folder;
        this.preferences = folder.preferences();
        this.bundled = bundled;
        this.service = service;
        this.clock = clock;
    }

    Optional<URI> service() {
        return service;
    }

    /** Old signs and cookies lead to this PC's server, though the app itself no longer needs it. */
    void keepPointerRunning() {
        MessageBundle messages = window.ui().messages();
        if (preferences.pointerUntil(today()).isPresent()
                && preferences.get(AppPreferences.Key.SERVER).isPresent()) {
            Background.forJavaFx().run(() -> bundled.ensureRunning(messages), running -> {}, logged -> {});
        }
    }

    void startOnline() {
        window.show(scope -> {
            var model = new FindServiceModel(scope, service, this::showOffer);
            service.ifPresent(known -> model.find());
            return new FindServiceView(window.ui(), "online", model, Optional.empty(), startup::welcome);
        });
    }

    private void showOffer(FoundService found) {
        Runnable register = () -> window.showWhile(
                "start.connecting",
                () -> ServerConnection.open(found.location(), found.server(), folder, clock),
                connection -> {
                    if (connection.takesNewShops()) {
                        startup.register(connection, found.setupToken(), startup::welcome);
                    } else {
                        startup.signIn(connection, "");
                    }
                },
                cause -> startup.fail("start.failed.elsewhere", cause, this::startOnline));
        if (found.offer().open()) {
            window.show(scope -> new StartOnlineView(
                    window.ui(), scope, found, register, () -> startup.reach(found.location()), startup::welcome));
        } else {
            register.run();
        }
    }

    void begin(ServerConnection from, MoveModel.Source shop, Runnable back) {
        Runnable again = () -> begin(from, shop, back);
        Consumer<FoundService> confirm = found -> confirm(from, shop, found, again);
        Optional<URI> suggested =
                service.filter(url -> !url.equals(from.location().address()));
        Optional<Runnable> toThisPc =
                from.location().isThisPc() ? Optional.empty() : Optional.of(() -> prepareThisPc(shop, confirm, again));
        window.show(scope -> new FindServiceView(
                window.ui(),
                from.location().isThisPc() ? "move.online" : "move.elsewhere",
                new FindServiceModel(scope, suggested, confirm),
                toThisPc,
                back));
    }

    /** Whoever brings a shop becomes an owner on this PC's server, as with a restore. One that has lived here may come back. */
    private void prepareThisPc(MoveModel.Source shop, Consumer<FoundService> next, Runnable back) {
        MessageBundle messages = window.ui().messages();
        startup.afterSheetProof(
                "sheet.proof.restore",
                any -> !preferences.holds(
                        AppPreferences.Key.MOVED_TENANT, shop.tenant().id()),
                passphrase -> window.showWhile(
                        "start.starting",
                        () -> FoundService.at(
                                ServerLocation.THIS_PC, KnownServer.at(bundled.ensureRunning(messages)), ""),
                        next,
                        cause -> window.showFailure(
                                "start.failed.here", cause, window.ui().button("back", Feather.ARROW_LEFT, back))),
                back);
    }

    private void confirm(ServerConnection from, MoveModel.Source shop, FoundService to, Runnable back) {
        window.show(scope -> {
            var model = new MoveModel(scope, shop, to, done -> arrive(from, shop.tenant(), to, done));
            window.beforeClosing(closing -> {
                if (!model.isUnderWay()) {
                    closing.run();
                }
            });
            return new MoveView(window.ui(), scope, model, back);
        });
    }

    private void arrive(ServerConnection from, Tenant shop, FoundService to, MoveModel.Done done) {
        window.showWhile(
                "move.opening",
                () -> {
                    ApiClient.anonymous(to.server())
                            .withTimeout(ServerConnection.HASHING)
                            .call(
                                    MoveRoutes.COMPLETE,
                                    new MoveCompletion(
                                            shop.id(), done.destination().releaseCode()));
                    switchTo(from, to.location(), shop.id());
                    return ServerConnection.open(to.location(), to.server(), folder, clock);
                },
                there -> {
                    startup.closeSession();
                    boolean hasSign = shop.areas().contains(AreaName.STAMPS);
                    Optional<String> pointerUntil = preferences
                            .pointerUntil(today())
                            .filter(day -> from.location().isThisPc())
                            .map(new TimeFormatter(window.ui().messages(), clock, ZoneId.of(shop.timeZone()))::day);
                    window.show(scope -> new MoveDoneView(
                            window.ui(),
                            to.host(),
                            to.location().isThisPc(),
                            pointerUntil,
                            hasSign,
                            () -> signIn(
                                    from.location(),
                                    there,
                                    done,
                                    hasSign ? ReachView.COUNTER_SIGN : Destination.HOME)));
                },
                cause -> window.showFailure(
                        "move.opening.failed",
                        cause,
                        Controls.primary(
                                window.ui().button("retry", Feather.REFRESH_CW, () -> arrive(from, shop, to, done)))));
    }

    /** Her password stands in for her, so after a while of nobody's being at the PC it is asked for again. */
    private void signIn(ServerLocation from, ServerConnection there, MoveModel.Done done, Destination first) {
        if (done.at().plus(IdleTimer.LIMIT).isBefore(clock.instant())) {
            startup.signIn(there, "");
            return;
        }
        window.showWhile(
                "start.opening",
                () -> {
                    boolean alone = new WorksAlone(
                                    preferences,
                                    from,
                                    preferences.get(AppPreferences.Key.EMAIL).orElse(""))
                            .isSaid();
                    AccountSession session = there.signIn(done.credentials());
                    new WorksAlone(
                                    preferences,
                                    there.location(),
                                    done.credentials().email())
                            .say(alone);
                    return session;
                },
                session -> startup.enter(there, session, true, first),
                cause -> startup.signIn(
                        there,
                        cause instanceof Refused refusal && refusal.is(CoreError.INVALID_CREDENTIALS)
                                ? window.ui().text("move.formerPassword")
                                : ""));
    }

    /** For a move that another PC has made, or that this app did not see to its end. */
    void showMoved(ServerConnection from, MovedTo destination, Callable<Account> account, Consumer<UUID> openShop) {
        window.showWhile(
                "start.opening",
                account,
                known -> window.show(scope -> {
                    Ui ui = window.ui();
                    scope.background().run(() -> MovedTenant.follow(destination), open -> {}, triedAgainOnClick -> {});
                    List<Node> actions = new ArrayList<>(List.of(Controls.primary(
                            ui.button("moved.follow", Feather.ARROW_RIGHT, () -> follow(from, destination)))));
                    known.tenants().stream()
                            .filter(other -> !other.tenantId().equals(destination.tenantId()))
                            .forEach(other -> actions.add(Controls.button(
                                    ui.text("moved.other", other.name()), () -> openShop.accept(other.tenantId()))));
                    actions.add(ui.button("otherServer", Feather.GLOBE, startup::welcome));
                    return Controls.named(
                            "moved",
                            new StatusPanel(
                                    NoticeLevel.INFO,
                                    Feather.TRUCK,
                                    ui.text("moved.title"),
                                    ui.text("moved.text", destination.url()),
                                    actions.toArray(Node[]::new)));
                }),
                cause -> startup.fail("start.failed.shop", cause, () -> startup.reach(from.location())));
    }

    private void follow(ServerConnection from, MovedTo destination) {
        MessageBundle messages = window.ui().messages();
        window.showWhile(
                "start.connecting",
                () -> {
                    ServerLocation there = isThisPc(destination, messages)
                            ? ServerLocation.THIS_PC
                            : remember(MovedTenant.follow(destination));
                    switchTo(from, there, destination.tenantId());
                    return there;
                },
                startup::reach,
                cause -> startup.fail("start.failed.elsewhere", cause, () -> follow(from, destination)));
    }

    private boolean isThisPc(MovedTo destination, MessageBundle messages) throws InterruptedException {
        // A service names no address in a shop's network.
        if (destination.direct().isEmpty() || !Files.exists(folder.data().databaseFolder())) {
            return false;
        }
        ApiClient here = ApiClient.anonymous(bundled.ensureRunning(messages));
        try {
            here.call(MoveRoutes.COMPLETE, new MoveCompletion(destination.tenantId(), destination.releaseCode()));
            return true;
        } catch (Refused notHere) {
            return false;
        }
    }

    private ServerLocation remember(KnownAddresses found) {
        folder.keepAddresses(found.current().url(), found);
        return new ServerLocation(found.current().url());
    }

    /** Makes the new server the app's usual one. Blocks. */
    private void switchTo(ServerConnection from, ServerLocation to, UUID shop) throws IOException {

        List<CounterKey> keys = new ArrayList<>(folder.counterKeys(to));
        keys.removeIf(key -> key.tenantId().equals(shop));
        folder.counterKeys(from.location()).stream()
                .filter(key -> key.tenantId().equals(shop))
                .forEach(keys::add);
        folder.keepCounterKeys(to, keys);
        if (from.location().isThisPc()) {
            preferences
                    .set(AppPreferences.Key.MOVED_TENANT, shop)
                    .set(AppPreferences.Key.POINTER_UNTIL, today().plusDays(Departure.POINTER_KEPT.toDays()));
        } else if (to.isThisPc() && preferences.holds(AppPreferences.Key.MOVED_TENANT, shop)) {
            preferences.set(AppPreferences.Key.MOVED_TENANT, null).set(AppPreferences.Key.POINTER_UNTIL, null);
        }
        if (!to.isThisPc() && preferences.get(AppPreferences.Key.COPY_FOLDER).isEmpty()) {
            preferences.set(
                    AppPreferences.Key.COPY_FOLDER,
                    Files.createDirectories(folder.data().path().resolve("backups")));
        }
        preferences.set(AppPreferences.Key.SERVER, to.address()).set(AppPreferences.Key.TENANT, shop);
    }

    private LocalDate today() {
        return LocalDate.now(clock);
    }
}
