package de.lokaltreu.admin.alerts;

import de.lokaltreu.admin.state.ShopContext;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeBox;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The urgent notes and one reminder, and a button for the rest, so that they never crowd a page out. */
final class CollapsedNotes extends VBox {
    private static final int MOST_URGENT = 2;

    private final Ui ui;
    private final ShopContext shop;
    private final List<NoticeBox> urgent;
    private final List<NoticeBox> reminders;
    private final BooleanProperty unfolded = new SimpleBooleanProperty();
    private final VBox due = new VBox(6);
    private final Button more;

    /** In each list the most important comes first. A reminder can be put away, and is then known by its id. */
    CollapsedNotes(Ui ui, ShopContext shop, List<NoticeBox> urgent, List<NoticeBox> reminders) {
        super(2);
        this.ui = ui;
        this.shop = shop;
        this.urgent = urgent;
        this.reminders = reminders;
        more = Controls.styled(
                ui.quiet("notes.more", Feather.CHEVRONS_DOWN, () -> unfolded.set(!unfolded.get())), "footnote");
        more.managedProperty().bind(more.visibleProperty());
        getChildren().addAll(due, more);
        Controls.shownWhile(Bindings.isNotEmpty(due.getChildren()).or(more.visibleProperty()), this);
        reminders.forEach(this::offerToPutAway);
        all().forEach(note -> note.visibleProperty().subscribe((before, now) -> arrange()));
        unfolded.subscribe(now -> arrange());
    }

    private void offerToPutAway(NoticeBox reminder) {
        Button away = ui.quiet("notes.putAway", Feather.X, () -> {
            shop.notesPutAway().add(shop.tenant().id(), reminder.getId(), shop.today());
            unfolded.set(false);
            arrange();
        });
        Ui.iconOnly(away);
        reminder.getChildren().add(away);
    }

    private void arrange() {
        List<NoticeBox> everything = all().filter(Node::isVisible).toList();
        List<NoticeBox> first = Stream.concat(
                        urgent.stream().filter(Node::isVisible),
                        reminders.stream()
                                .filter(note -> note.isVisible()
                                        && !shop.notesPutAway()
                                                .contains(shop.tenant().id(), note.getId(), shop.today()))
                                .limit(1))
                .limit(MOST_URGENT)
                .toList();
        List<NoticeBox> shown = unfolded.get() ? everything : first;
        if (!shown.equals(due.getChildren())) {
            due.getChildren().setAll(shown);
        }
        int rest = everything.size() - first.size();
        more.setVisible(rest > 0);
        more.setText(
                unfolded.get() ? ui.text("notes.fewer") : ui.text(first.isEmpty() ? "notes.only" : "notes.more", rest));
        more.getGraphic().setRotate(unfolded.get() ? 180 : 0);
    }

    private Stream<NoticeBox> all() {
        return Stream.concat(urgent.stream(), reminders.stream());
    }
}
