package de.lokaltreu.admin.devices;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.admin.plan.PlanView;
import de.lokaltreu.admin.shell.Area;
import de.lokaltreu.admin.shell.Destination;
import de.lokaltreu.admin.shell.Visit;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.RemoteView;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.Notice;
import de.lokaltreu.desktop.look.StatusPanel;
import de.lokaltreu.desktop.look.Tone;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The list of devices, or in its place the link that pairs a new one. */
public final class DevicesView extends StackPane {
    public static final Destination PAIR = new Destination("devices", true, null);

    private final Ui ui;
    private final DevicesModel model;
    private final Consumer<Destination> goTo;
    private final List<Station> stations;

    public DevicesView(Visit visit, List<Area.Devices> areas) {
        ui = visit.ui();
        goTo = visit.goTo();
        stations = visit.shop().stations();
        model = new DevicesModel(visit.shop(), visit.scope());
        BooleanBinding listing = model.pairing.isNull();

        VBox rows = new VBox(10);
        VBox list = Layouts.column();
        areas.forEach(area -> list.getChildren().add(afterLocking(area)));
        list.getChildren().add(rows);
        areas.forEach(area -> list.getChildren().add(area.settings().apply(visit)));
        model.devices.onValue(devices -> {
            List<Object> shown =
                    List.of(devices, visit.times().day(visit.shop().clock().instant()));
            // Rebuilding the same rows would take the focus from somebody using the keyboard.
            if (!shown.equals(rows.getUserData())) {
                rows.setUserData(shown);
                rows.getChildren()
                        .setAll(
                                devices.isEmpty()
                                        ? List.of(empty())
                                        : devices.stream()
                                                .map(device ->
                                                        new DeviceRow(ui, visit.times(), device, stations, model))
                                                .toList());
            }
        });

        StackPane link = Controls.shownWhile(listing.not(), new StackPane());
        model.pairing.subscribe(pairing -> link.getChildren()
                .setAll(
                        pairing == null
                                ? List.of()
                                : List.of(new PairingView(
                                        ui,
                                        pairing,
                                        () -> dialog().ask(pairing.station, pairing.name),
                                        () -> model.pairing.set(null)))));

        Button pair = Controls.primary(ui.button("devices.pair", Feather.PLUS, () -> dialog().ask()));
        VBox body = Layouts.column(
                ui.errorOf(model.submission),
                Layouts.grown(Controls.shownWhile(listing, new RemoteView(ui, model.devices, list))),
                Layouts.grown(link));
        getChildren().add(Layouts.page(ui, "devices", body, Controls.shownWhile(listing, pair)));
        if (visit.destination().startAtOnce()) {
            visit.scope().background().onUi(pair::fire);
        }
    }

    private Node empty() {
        return Layouts.sheet(
                new StatusPanel(Tone.INFO, Feather.TABLET, ui.text("devices.empty"), ui.text("devices.empty.text")));
    }

    private PairDialog dialog() {
        return new PairDialog(
                ui,
                stations,
                requireNonNullElse(model.devices.value().get(), List.of()),
                (name, station) -> model.pair(name, station, this::offerPlans));
    }

    private void offerPlans() {
        ui.confirm("devices.full", false, () -> goTo.accept(PlanView.OPEN));
    }

    /** A device is often locked because it was misused. */
    private Node afterLocking(Area.Devices area) {
        Button review = ui.quiet(
                "device.review",
                Feather.ARROW_RIGHT,
                () -> goTo.accept(
                        area.activity().about(requireNonNull(model.locked.get()).id())));
        Notice offer = ui.note(Tone.INFO, "", review);
        offer.textProperty()
                .bind(model.locked
                        .map(device ->
                                device.station() == area.station() ? ui.text("device.review.text", device.name()) : "")
                        .orElse(""));
        return offer;
    }
}
