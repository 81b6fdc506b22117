package de.lokaltreu.admin.move;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.PasswordInput;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.moves.MoveTotals;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import de.lokaltreu.desktop.look.StatusPanel;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Where the shop would go and what goes along, and then the move itself. */
public final class MoveView extends StackPane {

    private static final List<String> SHOWN_TOTALS =
            List.of("cards", "stampsOnCards", "openRewards", "players", "bookEntries", "devices");

    private final Ui ui;
    private final MoveModel model;

    public MoveView(Ui ui, Scope scope, MoveModel model, Runnable back) {
        this.ui = ui;
        this.model = model;
        Node form = form(scope, back);
        model.step.subscribe(step -> getChildren().setAll(step == null ? form : progress(step)));
    }

    private Node form(Scope scope, Runnable back) {
        FoundService service = model.service;
        Label totals = Controls.named("move-totals", Controls.text(""));
        totals.textProperty()
                .bind(model.preview.value().map(preview -> ui.text("move.along", describe(preview.totals()))));
        NoticeBox obstacle = new NoticeBox(NoticeLevel.WARNING, "");
        obstacle.textProperty()
                .bind(model.preview
                        .failure()
                        .map(cause -> UserFacingException.sentence(cause, ui.messages()))
                        .orElse(""));
        Button start = ui.submit("move.start", model.submission, model::start);
        // Enter after the password must not be enough.
        start.setDefaultButton(false);
        Node accountThere = Controls.shownWhile(
                model.asksForAccount,
                Layouts.columns(
                        ui.textField("move.emailThere", model.emailThere, 254),
                        new PasswordInput(ui, "move.passwordThere", model.passwordThere)));
        return Layouts.wideForm(
                service.location().isThisPc()
                        ? ui.text("move.toThisPc", model.source.tenant().name())
                        : ui.text("move.to", model.source.tenant().name(), service.host()),
                service.offer().open()
                        ? new ServicePanel(ui, scope, service, Optional.of(model.plan), model.accepted)
                        : ui.label(service.location().isThisPc() ? "move.thisPc" : "move.private", "muted"),
                obstacle,
                new VBox(4, totals, ui.label("move.pause", "muted", "hint")),
                Layouts.shownIf(model.asksForSetupToken(), ui.textField("move.setupToken", model.setupToken, 200)),
                new PasswordInput(ui, "move.password", model.password),
                accountThere,
                ui.errorOf(model.submission),
                Layouts.row(
                        ui.quiet("back", Feather.ARROW_LEFT, () -> {
                            if (!model.isUnderWay()) {
                                back.run();
                            }
                        }),
                        Layouts.gap(),
                        start));
    }

    private Node progress(ShopMove.Step step) {
        StatusPanel panel = Controls.named("moving", StatusPanel.loading(ui.textOf("move.step", step)));
        panel.getChildren()
                .addAll(
                        ui.label("move.meanwhile", "advice"),
                        Layouts.shownIf(step != ShopMove.Step.COMPARING, ui.button("move.cancel", model::cancel)));
        return panel;
    }

    /** Those that mean something to an owner, and that her shop has. */
    private String describe(MoveTotals all) {
        return Stream.concat(
                        all.totals().stream()
                                .filter(total -> total.value() > 0 && SHOWN_TOTALS.contains(total.name()))
                                .map(total -> ui.text("move.total." + total.name(), total.value())),
                        Stream.of(ui.text("move.total.rest")))
                .collect(Collectors.joining(", "));
    }
}
