package de.lokaltreu.admin.club.figures;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.admin.alerts.AttentionNotes;
import de.lokaltreu.admin.club.common.ClubDestinations;
import de.lokaltreu.admin.club.common.ClubQueries;
import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.state.RemoteValue;
import de.lokaltreu.admin.state.ShopContext;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.club.door.DoorState;
import de.lokaltreu.api.club.figures.NightFigures;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The night as it goes: who is inside, what waits, and whether a minor must leave. */
public final class TonightView extends StackPane {
    private final Ui ui;
    private final RemoteValue<NightFigures> figures;

    public TonightView(ScreenContext context) {
        ui = context.ui();
        ShopContext shop = context.shop();
        figures = NightsModel.watchTonight(shop, context.scope());
        RemoteValue<DoorState> door = ClubQueries.door(shop, context.scope());
        NoticeBox minors = ui.note(NoticeLevel.DANGER, "", context.link("tonight.toDoor", ClubDestinations.DOOR));
        minors.textProperty()
                .bind(door.value()
                        .map(now -> now.mustLeave().isEmpty()
                                ? ""
                                : ui.text("tonight.mustLeave", now.mustLeave().size()))
                        .orElse(""));

        Label capacity = Controls.text("", "muted");
        capacity.textProperty()
                .bind(figures.value()
                        .map(night -> night.capacity() == null
                                ? ui.text("tonight.inside")
                                : ui.text("tonight.insideOf", night.capacity())));
        HBox tiles = new HBox(
                16,
                Layouts.figureTile(
                        Feather.USERS,
                        number("inside", night -> ui.text("number", requireNonNullElse(night.insideNow(), 0))),
                        capacity),
                tile("orders", Feather.COFFEE, night -> ui.text("number", night.waitingOrders())),
                tile(
                        "wait",
                        Feather.CLOCK,
                        night -> Optional.ofNullable(night.meanWaitSeconds())
                                .map(new NightCharts(context.times())::duration)
                                .orElse("–")),
                tile("items", Feather.TAG, night -> ui.text("number", night.itemsLeft())));
        VBox body = Layouts.column(tiles, Layouts.grown(HeadCountCurve.onSheet(ui, context.times(), figures)));
        // Beside another area, that one's overview has the notes.
        if (shop.user().isOwner() && shop.tenant().areas().size() == 1) {
            AttentionNotes.surround(context, body);
        }
        NoticeBox conflicts =
                ui.note(NoticeLevel.WARNING, "", context.link("tonight.toConflicts", ClubDestinations.DOOR));
        conflicts
                .textProperty()
                .bind(door.value()
                        .map(now -> now.conflicts().isEmpty()
                                ? ""
                                : ui.text("tonight.conflicts", now.conflicts().size()))
                        .orElse(""));
        body.getChildren().addAll(0, List.of(minors, conflicts));
        getChildren().add(Layouts.page(ui, "tonight", body));
    }

    private Node tile(String name, Ikon icon, Function<NightFigures, String> figure) {
        return Layouts.figureTile(icon, number(name, figure), ui.label("tonight." + name, "muted"));
    }

    private Label number(String name, Function<NightFigures, String> figure) {
        Label number = Controls.named("tonight-" + name, new Label());
        number.textProperty().bind(figures.value().map(figure));
        return number;
    }
}
