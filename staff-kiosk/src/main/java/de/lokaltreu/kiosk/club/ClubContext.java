package de.lokaltreu.kiosk.club;

import de.lokaltreu.api.club.calendar.Night;
import de.lokaltreu.api.club.settings.ClubRoutes;
import de.lokaltreu.api.club.settings.ClubSettings;
import de.lokaltreu.api.live.CoreLiveEvent;
import de.lokaltreu.api.live.LiveEventType;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.sound.Sound;
import de.lokaltreu.desktop.text.MessageBundle;
import de.lokaltreu.kiosk.offline.OfflineMode;
import de.lokaltreu.kiosk.offline.OfflineRules;
import de.lokaltreu.kiosk.station.StationContext;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** What the models of a club's station share. It holds no control. */
public final class ClubContext {

    private static final Duration POLL_EVERY = Duration.ofSeconds(3);

    /** What changes with time alone, such as a curfew, may bring no event. */
    private static final Duration REREAD_EVERY = Duration.ofSeconds(20);

    public final StationContext context;
    public final ApiClient api;
    public final MessageBundle text;
    public final RequestRunner requests;
    public final ScanDebouncer debouncer;
    public final LiveQuery<ClubSettings> settings;
    public final ObservableValue<OfflineMode.State> offline;

    private final @Nullable OfflineMode<?, ?> offlineMode;
    private Subscription endings = Subscription.EMPTY;

    /** {@code offlineRules} is null for a station that does nothing without the server. */
    public ClubContext(StationContext context, @Nullable OfflineRules<?, ?> offlineRules) {
        this.context = context;
        api = context.api();
        text = context.text().and("de.lokaltreu.kiosk.club.messages");
        debouncer = new ScanDebouncer(context.timer()::elapsed);
        offlineMode = offlineRules == null ? null : new OfflineMode<>(context, offlineRules, this::reportRejection);
        offline = offlineMode == null ? new SimpleObjectProperty<>(OfflineMode.State.ONLINE) : offlineMode.state();
        requests = new RequestRunner(context, debouncer, offlineMode);
        settings = follow(() -> read(ClubRoutes.SETTINGS, None.NONE));
        // After a start without the server, the station is built from these.
        offline.subscribe(state -> {
            if (state.working() && settings.value().getValue() == null) {
                settings.accept(state.settings());
            }
        });
    }

    /** Whether the station is working from its copy. */
    public ObservableValue<Boolean> worksOffline() {
        return offline.map(OfflineMode.State::working);
    }

    /** Blocks. Asks the server, or the copy while that is away. */
    public <I, O> O read(Route<I, O> route, I input) {
        return offlineMode == null
                ? api.call(route, input)
                : offlineMode.call(route, null, input, server -> server.call(route, input));
    }

    public <O> O readOn(Route<None, O> route, UUID id) {
        return offlineMode == null
                ? api.callOn(route, id)
                : offlineMode.call(route, id, None.NONE, server -> server.callOn(route, id));
    }

    /** Reads again after each of these events and each change of the settings, and polls while none can arrive. */
    public <T> LiveQuery<T> follow(Callable<T> question, LiveEventType... events) {
        LiveQuery<T> reading = new LiveQuery<>(context.background(), question, context.onFailure());
        Set<LiveEventType> news = new HashSet<>(List.of(events));
        news.addAll(List.of(CoreLiveEvent.READY, CoreLiveEvent.TENANT_CHANGED));
        context.live().subscribe(event -> {
            if (news.stream().anyMatch(event::is)) {
                reading.refreshSoon();
            }
        });
        context.timer().every(POLL_EVERY, () -> {
            if (!context.live().connected().get() || reading.failure().getValue() != null) {
                reading.refresh();
            }
        });
        context.timer().every(REREAD_EVERY, reading::refresh);
        offline.subscribe((before, now) -> reading.refresh());
        return reading;
    }

    /** The settings, which are known before any station is built. */
    public ClubSettings rules() {
        return Objects.requireNonNull(settings.value().getValue());
    }

    public void onClose(Subscription ending) {
        endings = endings.and(ending);
    }

    void close() {
        endings.unsubscribe();
        Optional.ofNullable(offlineMode).ifPresent(OfflineMode::close);
    }

    public void play(Sound sound) {
        sound.play(context.background());
    }

    /** By the server's clock, where this device's is wrong. */
    public ZonedDateTime now() {
        return local(context.clock().instant().plus(api.clockSkew()));
    }

    /** The date on which the present night began. A night runs from noon to noon. */
    public LocalDate night() {
        return Night.around(now().toInstant(), now().getZone()).date();
    }

    public ZonedDateTime endOfNight() {
        return local(new Night(night(), now().getZone()).end());
    }

    public String time(Instant moment) {
        return DateTimeFormatter.ofPattern("HH:mm", text.locale()).format(local(moment));
    }

    public String date(Instant moment) {
        return date(local(moment).toLocalDate());
    }

    public String date(LocalDate day) {
        return DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM)
                .withLocale(text.locale())
                .format(day);
    }

    public String euros(long cents) {
        NumberFormat format = NumberFormat.getCurrencyInstance(text.locale());
        format.setCurrency(Currency.getInstance("EUR"));
        return format.format(BigDecimal.valueOf(cents, 2));
    }

    /** What a pending action is called: the message with this key, and whom or what it is about. */
    public String action(String key, String subject) {
        return text.get("club.action", text.get(key), subject);
    }

    public String sentence(Exception failure) {
        return RequestRunner.sentence(failure, text);
    }

    private void reportRejection() {
        requests.report(text.get("offline.rejected"));
    }

    private ZonedDateTime local(Instant moment) {
        return moment.atZone(ZoneId.of(rules().timeZone()));
    }
}
