package de.lokaltreu.admin.setup;

import de.lokaltreu.admin.backup.BackupModel;
import de.lokaltreu.admin.backup.BackupPanel;
import de.lokaltreu.admin.backup.EmergencySheetModel;
import de.lokaltreu.admin.backup.EmergencySheetPanel;
import de.lokaltreu.admin.look.LookFields;
import de.lokaltreu.admin.mail.MailView;
import de.lokaltreu.admin.privacy.ImprintStep;
import de.lokaltreu.admin.reach.ReachModel;
import de.lokaltreu.admin.reach.ReachPanel;
import de.lokaltreu.admin.shell.Destination;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The wizard's steps after the account: the area's own, the look, the imprint, the way for phones, the backup, its sheet, and what to do first. */
public final class SetupView extends StackPane {

    private final Ui ui;
    private final SetupModel model;
    private final WizardFrame frame;
    private final Optional<Runnable> onCancel;
    private final Optional<Runnable> move;
    private @Nullable Scope stepScope;

    /** {@code worksAlone} is the last step's question about the app's lock. Only a further shop has {@code onCancel}. */
    public SetupView(
            Ui ui,
            SetupModel model,
            boolean onThisPc,
            Node worksAlone,
            Consumer<Destination> onDone,
            Optional<Runnable> onCancel,
            Optional<Runnable> move) {
        this.ui = ui;
        this.move = move;
        this.onCancel = onCancel;
        this.model = model;
        frame = new WizardFrame(ui, model.look, model.area, model.steps.value());
        getChildren().add(frame);
        model.scope.onClose(this::leaveStep);
        model.step.subscribe(step -> {
            leaveStep();
            switch (step) {
                case ACCOUNT, AREA -> showAreaStep();
                case LOOK -> showLook();
                case IMPRINT -> showImprint();
                case REACH -> showReach();
                case BACKUP -> showBackup();
                case SHEET -> showSheet();
                case DONE -> showDone(onThisPc, worksAlone, onDone);
            }
        });
    }

    private void showAreaStep() {
        Node cancel = onCancel.<Node>map(leave -> ui.quiet(
                        "setup.cancel",
                        Feather.X,
                        () -> ui.confirm(
                                "setup.cancel",
                                false,
                                leave,
                                model.shop.tenant().name())))
                .orElseGet(Region::new);
        frame.show(
                WizardFrame.Step.AREA,
                model.area.fields(ui),
                ui.errorOf(model.submission),
                Layouts.row(cancel, Layouts.gap(), ui.submit("next", model.submission, model::saveAreaStep)));
    }

    private void showLook() {
        Button next = ui.submit("setup.finish", model.submission, model::saveLook);
        next.setText(ui.text("next"));
        frame.show(
                WizardFrame.Step.LOOK,
                List.of(new LookFields(ui, model.look)),
                ui.errorOf(model.submission),
                Layouts.row(ui.quiet("back", Feather.ARROW_LEFT, model::goBack), Layouts.gap(), next));
    }

    private void showImprint() {
        ImprintStep imprint = new ImprintStep(ui, model.shop, enterStep());
        Button next = Controls.named(
                "setup-imprint-next", ui.submit("next", imprint.submission(), () -> imprint.saveThen(model::goOn)));
        imprint.isEmpty().subscribe(empty -> next.setText(ui.text(empty ? "setup.skip" : "next")));
        frame.show(
                WizardFrame.Step.IMPRINT,
                List.of(imprint),
                ui.errorOf(imprint.submission()),
                ui.errorOf(model.submission),
                Layouts.row(
                        ui.quiet("back", Feather.ARROW_LEFT, () -> imprint.saveThen(model::goBack)),
                        Layouts.gap(),
                        next));
    }

    private void showReach() {
        ReachModel reach = new ReachModel(model.shop, enterStep());
        showOptional(
                WizardFrame.Step.REACH,
                new ReachPanel(ui, reach, model.shop.times(), Optional.empty(), move),
                reach.tested(),
                leaving -> {
                    if (reach.unsaved().getValue()) {
                        ui.confirm("leave", true, leaving);
                    } else {
                        leaving.run();
                    }
                });
    }

    private void showBackup() {
        BackupModel backup = new BackupModel(model.shop, enterStep());
        showOptional(
                WizardFrame.Step.BACKUP,
                new BackupPanel(ui, backup, model.shop.times()),
                backup.setUp(),
                Runnable::run);
    }

    private void showSheet() {
        Button back = ui.quiet("back", Feather.ARROW_LEFT, model::goBack);
        frame.show(
                WizardFrame.Step.SHEET,
                List.of(EmergencySheetPanel.withConfirmation(
                        ui, new EmergencySheetModel(model.shop, enterStep()), back, model::goOn)),
                ui.errorOf(model.submission));
    }

    /** A step whose panel saves by itself, and which may be skipped. */
    private void showOptional(
            WizardFrame.Step step, Node panel, ObservableValue<Boolean> done, Consumer<Runnable> leave) {
        Button next = Controls.named(
                frame.keyOf(step).replace('.', '-') + "-next",
                ui.button("setup.skip", () -> leave.accept(model::goOn)));
        done.subscribe(now -> {
            next.setText(ui.text(now ? "next" : "setup.skip"));
            Ui.emphasise(next, now);
        });
        frame.show(
                step,
                List.of(panel),
                ui.errorOf(model.submission),
                Layouts.row(
                        ui.quiet("back", Feather.ARROW_LEFT, () -> leave.accept(model::goBack)), Layouts.gap(), next));
    }

    private Scope enterStep() {
        stepScope = model.scope.child();
        return stepScope;
    }

    private void leaveStep() {
        if (stepScope != null) {
            stepScope.close();
        }
    }

    private void showDone(boolean onThisPc, Node worksAlone, Consumer<Destination> onDone) {
        frame.show(
                WizardFrame.Step.DONE,
                List.of(
                        model.area.firstActions(ui, onDone),
                        worksAlone,
                        mailOffer(onDone),
                        new NoticeBox(NoticeLevel.INFO, onThisPc ? ui.text("settings.server.here") : "")),
                Layouts.row(ui.quiet("setup.later", Feather.ARROW_RIGHT, () -> onDone.accept(Destination.HOME))));
    }

    private Node mailOffer(Consumer<Destination> onDone) {
        Button setUp = ui.button("setup.mail.start", Feather.MAIL, () -> onDone.accept(MailView.OPEN));
        return Controls.shownWhile(
                model.mail
                        .value()
                        .map(status -> status.editable() && !status.setUp())
                        .orElse(false),
                Layouts.sheet(Layouts.setting(ui, "setup.mail", setUp)));
    }
}
