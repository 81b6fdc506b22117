package de.lokaltreu.admin.club.door;

import de.lokaltreu.admin.club.common.ClubDestinations;
import de.lokaltreu.admin.club.guests.GuestFileView;
import de.lokaltreu.admin.club.guests.GuestTexts;
import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.widgets.DetailsPane;
import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.RemoteView;
import de.lokaltreu.admin.widgets.RowList;
import de.lokaltreu.admin.widgets.SegmentedButtons;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.club.door.Conflict;
import de.lokaltreu.api.club.door.DoorState;
import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.TapGuard;
import java.util.List;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Passes from a hand scanner, the head count, and the minors to look for. */
public final class DoorView extends StackPane {
    private final Ui ui;
    private final DoorModel model;
    private final TextField pass;

    public DoorView(ScreenContext context) {
        ui = context.ui();
        model = new DoorModel(context.shop(), context.scope());
        pass = Inputs.limited(new TextField(), model.pass, 500);
        pass.setOnAction(enter -> model.scan());
        Node direction = new SegmentedButtons<>(
                ui, "door.direction", List.of(DoorModel.Direction.values()), model.direction, model.direction::set);
        VBox standing = new VBox(
                12,
                headCount(),
                ui.errorOf(model.counting),
                conflicts(context),
                minors("door.mustLeave", DoorState::mustLeave),
                minors("door.leftAlone", DoorState::leftAlone));
        Region work = DetailsPane.sheet(new VBox(
                14, new HBox(direction), ui.field("door.pass", pass), new RemoteView(ui, model.state, standing)));
        Region file = GuestFileView.onSheet(context, model.guest, "door.none");
        getChildren()
                .add(Layouts.page(
                        ui,
                        "door",
                        DetailsPane.beside(work, file, 54),
                        context.link("door.byName", ClubDestinations.GUESTS)));
        // A scanner types wherever the cursor is, and its Enter would press the button that was clicked last.
        addEventFilter(KeyEvent.KEY_TYPED, this::catchScan);
        context.scope().background().onUi(() -> {
            applyCss();
            pass.requestFocus();
        });
    }

    private void catchScan(KeyEvent key) {
        if (!pass.equals(key.getTarget()) && key.getCharacter().matches("\\p{Alnum}") && !key.isShortcutDown()) {
            key.consume();
            pass.requestFocus();
            pass.setText(key.getCharacter());
            pass.end();
        }
    }

    private Node headCount() {
        ObservableValue<DoorState> state = model.state.value();
        Label inside = Controls.named("door-inside", Controls.text("", "figure"));
        inside.textProperty()
                .bind(state.map(now -> now.capacity() == null
                        ? ui.text("door.inside", now.inside())
                        : ui.text("door.insideOf", now.inside(), now.capacity())));
        Label walkIns = Controls.text("", "muted");
        walkIns.textProperty().bind(state.map(now -> ui.text("door.walkIns", now.walkIns())));
        Button leaves = TapGuard.repeatable(ui.button("door.leaves", Feather.MINUS, () -> model.count(-1)));
        leaves.disableProperty().bind(state.map(now -> now.walkIns() == 0).orElse(true));
        return new VBox(
                6,
                inside,
                walkIns,
                Controls.styled(
                        Layouts.flow(
                                TapGuard.repeatable(ui.button("door.comes", Feather.PLUS, () -> model.count(1))),
                                leaves),
                        "compact"));
    }

    private Node conflicts(ScreenContext context) {
        RowList<Conflict> rows = Controls.styled(
                new RowList<>(
                        conflict -> Layouts.row(
                                Layouts.grown(new VBox(
                                        Controls.text(
                                                conflict.sentence(ui.messages().locale())),
                                        Controls.text(
                                                DetailsPane.line(
                                                        context.times().spoken(conflict.at()), conflict.device()),
                                                "muted",
                                                "hint"))),
                                ui.quiet("door.settle", Feather.CHECK, () -> model.settle(conflict))),
                        new Region()),
                "close");
        model.state.onValue(now -> rows.show(now.conflicts()));
        VBox list = Controls.named(
                "door-conflicts",
                Controls.styled(new VBox(6, ui.label("door.conflicts", "caption"), rows), "remark", "tone-danger"));
        return Controls.shownWhile(
                model.state.value().map(now -> !now.conflicts().isEmpty()).orElse(false), list);
    }

    private Node minors(String key, Function<DoorState, List<GuestFile>> part) {
        RowList<GuestFile> rows = Controls.styled(new RowList<>(this::row, new Region()), "close");
        model.state.onValue(now -> rows.show(part.apply(now)));
        VBox list = Controls.styled(new VBox(6, ui.label(key, "caption"), rows), "remark", "tone-warning");
        return Controls.shownWhile(
                model.state.value().map(now -> !part.apply(now).isEmpty()).orElse(false), list);
    }

    private Node row(GuestFile minor) {
        return Layouts.row(
                Layouts.entry(minor.displayName(), new GuestTexts(ui, minor).age()),
                ui.quiet("door.open", Feather.ARROW_RIGHT, () -> model.guest.id.set(minor.accountId())));
    }
}
