package de.lokaltreu.admin.reach;

import de.lokaltreu.admin.state.TimeFormatter;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.RemoteView;
import de.lokaltreu.admin.widgets.SaveBar;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.reach.Way;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import java.util.Optional;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The choice of the way, ending with the test stamp. The page and the wizard both show it. */
public final class ReachPanel extends StackPane {
    private final Ui ui;
    private final ReachModel model;

    public ReachPanel(
            Ui ui, ReachModel model, TimeFormatter times, Optional<Runnable> newSign, Optional<Runnable> move) {
        this.ui = ui;
        this.model = model;
        NoticeBox lock = new NoticeBox(NoticeLevel.INFO, "");
        model.status.onValue(
                reach -> lock.textProperty().set(model.lock(reach).map(ui::text).orElse("")));
        BooleanBinding locked = lock.textProperty().isNotEmpty();
        VBox choosing = Layouts.column(
                lock,
                Controls.shownWhile(
                        model.status
                                .value()
                                .map(reach -> reach.localUrl() != null)
                                .orElse(false),
                        new WayChoice(ui, model.draft.way, locked, move)),
                Controls.shownWhile(
                        locked.not()
                                .and(model.draft
                                        .way
                                        .isNotEqualTo(Way.WIFI)
                                        .or(new SimpleBooleanProperty(model.hasCounterSign()))),
                        new WayFields(ui, model)),
                ui.errorOf(model.editing.submission),
                Controls.shownWhile(model.editing.changed, new SaveBar(ui, model.editing, this::save)),
                Controls.shownWhile(model.editing.changed.not(), testOffer()));
        BooleanBinding testing = model.test.state.isNotEqualTo(TestStampModel.State.CLOSED);
        VBox body = Layouts.column(
                new ReachStatusView(ui, model, times, newSign),
                Controls.shownWhile(testing.not(), choosing),
                Controls.shownWhile(testing, new TestStampView(ui, model)),
                ui.errorOf(model.test.submission));
        getChildren().add(new RemoteView(ui, model.status, body));
    }

    private Node testOffer() {
        Label text = Controls.named("reach-present", Controls.text("", "muted"));
        text.textProperty()
                .bind(model.status
                        .value()
                        .flatMap(reach -> model.editing.saved.map(saved -> ui.text(
                                saved && !ReachStatusTexts.awaitsCertificate(reach)
                                        ? "reach.test.saved"
                                        : "reach.test.text",
                                reach.publicUrl()))));
        Button start = Controls.primary(ui.button("reach.test.start", Feather.SMARTPHONE, model.test::start));
        return Controls.styled(Layouts.sheet(Layouts.setting(ui.text("reach.test"), text, start)), "snug");
    }

    private void save() {
        if (!model.draft.moves()) {
            model.save();
        } else if (model.isComplete()) {
            ui.dialogs()
                    .confirm(
                            WayChangePrompt.question(
                                    model.draft, model.present(), model.hasSeveralShops(), ui.messages()),
                            model::save);
        }
    }
}
