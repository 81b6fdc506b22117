package de.lokaltreu.admin.state;

import static java.util.Objects.requireNonNull;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.api.alerts.AlertRoutes;
import de.lokaltreu.api.alerts.Attention;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.api.live.CoreLiveEvent;
import de.lokaltreu.api.live.LiveEvent;
import de.lokaltreu.api.live.LiveEventType;
import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.plans.PlanRoutes;
import de.lokaltreu.api.plans.PlanUse;
import de.lokaltreu.api.stamps.StampLiveEvent;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.tenants.Tenant;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.client.LiveUpdates;
import de.lokaltreu.desktop.text.MessageBundle;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;

/** The tenant that the account is working in, kept up to date, and the way to its server. */
public final class ShopContext {
    private static final Duration POLL = Duration.ofSeconds(3);

    private static final Duration CALM = Duration.ofSeconds(1);
    /** No event tells of a new month. */
    private static final Duration PLAN_REFRESH = Duration.ofMinutes(10);

    private final NotesPutAway notesPutAway = new NotesPutAway();
    private final ApiClient api;
    private final SignedInUser user;
    private final Optional<DataFolder> serversFolder;
    private final Path waitingStamps;
    private final Clock clock;
    private final MessageBundle messages;
    private final LiveUpdates live;
    private final RemoteValue<Tenant> tenant;
    private final RemoteValue<PlanUse> plan;
    private final RemoteValue<Attention> attention;
    private final ReadOnlyObjectWrapper<@Nullable Image> logo = new ReadOnlyObjectWrapper<>();
    private final List<Consumer<LiveEvent>> watchers = new CopyOnWriteArrayList<>();

    private Optional<OwnCopies> copies = Optional.empty();

    public ShopContext(
            ApiClient api,
            Tenant known,
            SignedInUser user,
            Optional<DataFolder> serversFolder,
            Path waitingStamps,
            Clock clock,
            Scope scope) {
        this.api = api;
        this.user = user;
        this.serversFolder = serversFolder;
        this.waitingStamps = waitingStamps;
        this.clock = clock;
        messages = scope.messages();
        live = new LiveUpdates(api, scope.background());
        tenant = new RemoteValue<>(scope.background(), () -> user.readTenant(api));
        tenant.set(known);
        reloadOn(scope, tenant::reload, Set.of(CoreLiveEvent.TENANT_CHANGED));
        followLogo(scope);
        plan = new RemoteValue<>(scope.background(), () -> api.call(PlanRoutes.CURRENT));
        attention = new RemoteValue<>(scope.background(), () -> api.call(AlertRoutes.ATTENTION));
        if (user.isOwner()) {
            follow(scope, attention, CoreLiveEvent.ATTENTION_CHANGED);
        }
        if (user.isOwner() && has(AreaName.STAMPS)) {
            follow(
                    scope,
                    plan,
                    CoreLiveEvent.TENANT_CHANGED,
                    CoreLiveEvent.DEVICE_CHANGED,
                    StampLiveEvent.STAMP_CLAIMED,
                    StampLiveEvent.TAKEN_BACK);
            scope.every(PLAN_REFRESH, plan::reload);
        }
        scope.onClose(live.subscribe(this::announce)::unsubscribe);
        scope.onClose(live.lost().subscribe(this::pollIfLost)::unsubscribe);
        scope.every(POLL, this::pollIfLost);
        scope.onClose(live::close);
        live.start();
    }

    public ApiClient api() {
        return api;
    }

    public SignedInUser user() {
        return user;
    }

    public boolean has(AreaName area) {
        return tenant().areas().contains(area);
    }

    /** The jobs that a device can be given here. */
    public List<Station> stations() {
        return Stream.of(Station.values())
                .filter(station -> has(station.area()))
                .toList();
    }

    public boolean hasMembers() {
        return tenant().areas().stream().anyMatch(AreaName::hasMembers);
    }

    /** Present where the server runs on this PC. */
    public Optional<DataFolder> serversFolder() {
        return serversFolder;
    }

    /** Proves that the owner sits at the server's PC. It blocks, and is read anew since each start changes it. */
    public String folderToken() {
        return serversFolder
                .flatMap(DataFolder::folderToken)
                .orElseThrow(() -> new UserFacingException(messages.get("folderToken.missing")));
    }

    /** Where the counter keeps what it has stamped while the server was away. */
    public Path waitingStamps() {
        return waitingStamps;
    }

    public TimeFormatter times() {
        return new TimeFormatter(messages, clock, zone());
    }

    /** Present for the owner of a shop that runs elsewhere. */
    public Optional<OwnCopies> copies() {
        return copies;
    }

    public void keepCopies(OwnCopies kept) {
        copies = Optional.of(kept);
    }

    public NotesPutAway notesPutAway() {
        return notesPutAway;
    }

    public Clock clock() {
        return clock;
    }

    public LiveUpdates live() {
        return live;
    }

    public Tenant tenant() {
        return requireNonNull(tenant.value().get());
    }

    public ObservableValue<Tenant> tenantProperty() {
        return tenant.value();
    }

    public void changed(Tenant fresh) {
        tenant.set(fresh);
    }

    /** Stays without a value but for the owner of a stamp card. */
    public RemoteValue<PlanUse> plan() {
        return plan;
    }

    /** Stays without a value but for the owner. */
    public RemoteValue<Attention> attention() {
        return attention;
    }

    public LocalDate today() {
        return LocalDate.ofInstant(clock.instant(), zone());
    }

    public ZoneId zone() {
        return ZoneId.of(tenant().timeZone());
    }

    public ReadOnlyObjectProperty<@Nullable Image> logo() {
        return logo.getReadOnlyProperty();
    }

    /** Why the server cannot be used just now, or null. */
    public ReadOnlyObjectProperty<@Nullable Exception> outage() {
        return tenant.failure();
    }

    /** Reads now, after each of these live events, and whenever events may have been missed. */
    public <T> RemoteValue<T> watch(Scope scope, Callable<T> source, LiveEventType... eventTypes) {
        return follow(scope, new RemoteValue<>(scope.background(), source), eventTypes);
    }

    /** Like {@link #watch}, but at most once a second, for events that come by the hundred. */
    public <T> RemoteValue<T> watchCalmly(Scope scope, Callable<T> source, LiveEventType... eventTypes) {
        RemoteValue<T> remote = new RemoteValue<>(scope.background(), source);
        reloadOn(scope, scope.atMostEvery(CALM, remote::reload), Set.of(eventTypes));
        remote.reload();
        return remote;
    }

    private <T> RemoteValue<T> follow(Scope scope, RemoteValue<T> remote, LiveEventType... eventTypes) {
        reloadOn(scope, remote::reload, Set.of(eventTypes));
        remote.reload();
        return remote;
    }

    private void reloadOn(Scope scope, Runnable reload, Set<LiveEventType> eventTypes) {
        Consumer<LiveEvent> watcher = event -> {
            if (event.is(CoreLiveEvent.READY) || eventTypes.stream().anyMatch(event::is)) {
                reload.run();
            }
        };
        watchers.add(watcher);
        scope.onClose(() -> watchers.remove(watcher));
    }

    private void announce(LiveEvent event) {
        watchers.forEach(watcher -> watcher.accept(event));
    }

    /** Tells a server that is away from a proxy that only lets no WebSocket through. */
    private void pollIfLost() {
        if (live.lost().get()) {
            announce(LiveEvent.of(CoreLiveEvent.READY, null));
        }
    }

    private void followLogo(Scope scope) {
        RemoteValue<Optional<Image>> picture = new RemoteValue<>(scope.background(), Optional::empty);
        picture.onValue(found -> logo.set(found.orElse(null)));
        tenant.value()
                .map(present -> Optional.ofNullable(present.logoUrl()))
                .subscribe(path -> picture.switchTo(() -> path.map(api::fetch).map(ImageLoader::thumbnail)));
        watchers.add(event -> {
            if (picture.failure().get() != null) {
                picture.reload();
            }
        });
    }
}
