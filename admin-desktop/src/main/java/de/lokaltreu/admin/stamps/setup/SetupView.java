package de.lokaltreu.admin.stamps.setup;

import de.lokaltreu.admin.devices.DevicesView;
import de.lokaltreu.admin.look.LookFields;
import de.lokaltreu.admin.mail.MailView;
import de.lokaltreu.admin.shell.Destination;
import de.lokaltreu.admin.stamps.campaign.TermsFields;
import de.lokaltreu.admin.stamps.counter.CounterScreen;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.Notice;
import de.lokaltreu.desktop.look.Tone;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The wizard's steps after the account: the campaign, the look, and what to do first. */
public final class SetupView extends StackPane {
    private static final List<Map.Entry<String, Integer>> EXAMPLES =
            List.of(Map.entry("hair", 5), Map.entry("coffee", 10), Map.entry("nails", 8));

    private final Ui ui;
    private final SetupModel model;
    private final WizardFrame frame;

    public SetupView(Ui ui, SetupModel model, boolean onThisPc, Consumer<Destination> onDone) {
        this.ui = ui;
        this.model = model;
        frame = new WizardFrame(ui, model.look, model.terms);
        getChildren().add(frame);
        model.step.subscribe(step -> {
            switch (step) {
                case ACCOUNT, TERMS -> showTerms();
                case LOOK -> showLook();
                case DONE -> showDone(onThisPc, onDone);
            }
        });
    }

    private void showTerms() {
        FlowPane examples = new FlowPane(8, 8);
        EXAMPLES.forEach(
                terms -> examples.getChildren().add(example("setup.example." + terms.getKey(), terms.getValue())));
        frame.show(
                WizardFrame.Step.TERMS,
                new TermsFields(ui, model.terms),
                ui.field("setup.examples", examples),
                ui.errorOf(model.submission),
                Layouts.row(Layouts.gap(), ui.submit("next", model.submission, model::saveTerms)));
    }

    private Button example(String key, int stamps) {
        Button example = Controls.styled(
                ui.button(key, () -> {
                    model.terms.stamps.set(stamps);
                    model.terms.reward.set(ui.text(key));
                }),
                "chip");
        example.setText(ui.text("setup.example", stamps, ui.text(key)));
        return example;
    }

    private void showLook() {
        frame.show(
                WizardFrame.Step.LOOK,
                new LookFields(ui, model.look),
                ui.errorOf(model.submission),
                Layouts.row(
                        ui.quiet("back", Feather.ARROW_LEFT, model::backToTerms),
                        Layouts.gap(),
                        ui.submit("setup.finish", model.submission, model::saveLook)));
    }

    private void showDone(boolean onThisPc, Consumer<Destination> onDone) {
        frame.show(
                WizardFrame.Step.DONE,
                Layouts.row(
                        Controls.primary(ui.button(
                                "setup.firstStamp", Feather.CHECK_CIRCLE, () -> onDone.accept(CounterScreen.OPEN))),
                        ui.button("setup.pairKiosk", Feather.TABLET, () -> onDone.accept(DevicesView.PAIR))),
                mailOffer(onDone),
                new Notice(Tone.INFO, onThisPc ? ui.text("settings.server.here") : ""),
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
