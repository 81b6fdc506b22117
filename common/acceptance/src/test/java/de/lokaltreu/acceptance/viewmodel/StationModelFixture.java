package de.lokaltreu.acceptance.viewmodel;

import de.lokaltreu.api.devices.Station;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.client.LiveUpdates;
import de.lokaltreu.kiosk.club.ClubContext;
import de.lokaltreu.kiosk.shell.Kiosk;
import de.lokaltreu.kiosk.station.StationContext;
import de.lokaltreu.server.testing.TestClub;
import java.util.Locale;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;

/** What the kiosk gives to the view model of a club's station, in German. */
public abstract class StationModelFixture extends ViewModelFixture {
    protected final TestClub club = TestClub.on(SERVER);

    /** Without live updates: the model reads again after its own changes, and as time passes. */
    protected ClubContext open(Station station) {
        ApiClient api = ApiClient.forDevice(SERVER.url(), club.station(station).key(), SERVER.clock());
        ClubContext context = new ClubContext(
                new StationContext(
                        api,
                        pendingActions,
                        new LiveUpdates(api, background),
                        background,
                        timer,
                        clock,
                        Kiosk.messages(Locale.GERMAN),
                        new SimpleStringProperty(""),
                        () -> null,
                        null,
                        new SimpleBooleanProperty(),
                        new SimpleBooleanProperty(),
                        () -> {}),
                null);
        context.settings.wantedWhile(new SimpleBooleanProperty(true));
        return settled(context);
    }
}
