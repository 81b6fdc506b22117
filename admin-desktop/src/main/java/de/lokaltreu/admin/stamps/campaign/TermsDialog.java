package de.lokaltreu.admin.stamps.campaign;

import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.stamps.CampaignChange;
import de.lokaltreu.api.wire.MergePatch;
import de.lokaltreu.desktop.look.Controls;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;

/** Says what new terms do to the cards, and asks whether a changed text still means the same reward. */
final class TermsDialog {

    private TermsDialog() {}

    static void show(Ui ui, TermsProposal proposal, Consumer<MergePatch<CampaignChange>> save) {
        CampaignChange wanted = proposal.wanted();
        ToggleGroup answers = new ToggleGroup();
        RadioButton other = answer(ui, "other", answers);
        RadioButton same = answer(ui, "same", answers);
        other.setSelected(true);
        Label consequences = Controls.text("");
        consequences
                .textProperty()
                .bind(same.selectedProperty().map(isSame -> proposal.consequences(isSame, ui.messages())));

        VBox body =
                Layouts.column(Controls.text(ui.text("impact.terms", wanted.stampsRequired(), wanted.rewardLabel())));
        proposal.terms()
                .steps()
                .forEach(step -> body.getChildren()
                        .add(Controls.text(ui.text("preview.step", step.stamps(), step.rewardLabel()))));
        if (proposal.couldBeACorrection()) {
            body.getChildren()
                    .add(new VBox(
                            10,
                            Controls.text(
                                    ui.text(
                                            "impact.question",
                                            String.join(
                                                    ", ",
                                                    proposal.present()
                                                            .terms()
                                                            .labelsReplacedBy(proposal.terms())
                                                            .keySet())),
                                    "strong"),
                            other,
                            same));
        }
        body.getChildren().add(consequences);

        Button no = ui.cancel();
        Button yes = Controls.named("confirm-yes", ui.button("impact.yes", () -> {
            ui.dialogs().close();
            save.accept(proposal.patch(same.isSelected()));
        }));
        ui.dialogs().show(ui.text("impact.title"), body, no, Controls.primary(yes));
    }

    private static RadioButton answer(Ui ui, String name, ToggleGroup answers) {
        RadioButton answer = Controls.named("reward-" + name, new RadioButton(ui.text("impact." + name)));
        answer.setToggleGroup(answers);
        answer.setWrapText(true);
        return answer;
    }
}
