package de.lokaltreu.kiosk.club;

import static de.lokaltreu.desktop.look.Controls.named;
import static de.lokaltreu.desktop.look.Controls.styled;
import static de.lokaltreu.kiosk.touch.TouchLayouts.inScene;

import de.lokaltreu.api.club.settings.ClubSettings;
import de.lokaltreu.api.club.settings.Features;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.desktop.camera.Camera;
import de.lokaltreu.desktop.client.Refused;
import de.lokaltreu.desktop.look.NoticeLevel;
import de.lokaltreu.desktop.look.StatusPanel;
import de.lokaltreu.desktop.look.Theme;
import de.lokaltreu.kiosk.offline.OfflineRules;
import de.lokaltreu.kiosk.station.RunningStation;
import de.lokaltreu.kiosk.station.StationContext;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Any station of a club: it waits for the settings, and stands aside while its job is switched off. */
public final class ClubStation implements RunningStation {

    private final StackPane view = styled(new StackPane(), "club");
    private final BooleanProperty idle = new SimpleBooleanProperty(true);
    private final ClubContext club;
    private final Camera camera;
    private final Predicate<Features> switchedOn;
    private final Consumer<StationNavigator> addScreens;
    private @Nullable StationNavigator navigator;

    /** For a station that does nothing without the server. */
    public ClubStation(StationContext context, Predicate<Features> switchedOn, Consumer<StationNavigator> addScreens) {
        this(context, switchedOn, addScreens, null);
    }

    /** {@code addScreens} runs once, so that work in hand outlasts an interruption. */
    public ClubStation(
            StationContext context,
            Predicate<Features> switchedOn,
            Consumer<StationNavigator> addScreens,
            @Nullable OfflineRules<?, ?> offlineRules) {
        this.switchedOn = switchedOn;
        this.addScreens = addScreens;
        club = new ClubContext(context, offlineRules);
        camera = new Camera(context.background());
        camera.preferred().bindBidirectional(context.camera());
        view.setMinSize(0, 0);
        view.getStylesheets().add(Theme.stylesheet(ClubStation.class, "club.css"));
        club.settings.value().subscribe(settings -> update());
        club.settings.failure().subscribe(failure -> update());
        club.settings.wantedWhile(inScene(view));
    }

    @Override
    public Node view() {
        return view;
    }

    /** A station at work keeps its screen without a network: the bar can still make what has been ordered. */
    @Override
    public ObservableValue<Boolean> idle() {
        return idle;
    }

    @Override
    public void close() {
        camera.close();
        club.close();
    }

    private void update() {
        Node next = present();
        if (!view.getChildren().contains(next)) {
            view.getChildren().setAll(next);
        }
        idle.set(!(next instanceof StationNavigator));
    }

    private Node present() {
        ClubSettings settings = club.settings.value().getValue();
        Exception failure = club.settings.failure().getValue();
        if (failure instanceof Refused refused && refused.is(CoreError.AREA_NOT_ENABLED)) {
            return off(club.text.get("club.off.area"));
        }
        if (settings == null) {
            return ListPane.pending(club, club.settings);
        }
        if (!switchedOn.test(settings.features())) {
            return off(club.text.get("club.off.feature"));
        }
        if (navigator == null) {
            StationNavigator built = new StationNavigator(club, camera);
            addScreens.accept(built);
            navigator = built;
        }
        return navigator;
    }

    private Node off(String title) {
        return named(
                "switched-off",
                new StatusPanel(NoticeLevel.WARNING, Feather.POWER, title, club.text.get("club.off.advice")));
    }
}
