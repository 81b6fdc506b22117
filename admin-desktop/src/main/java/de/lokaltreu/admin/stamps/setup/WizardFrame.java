package de.lokaltreu.admin.stamps.setup;

import de.lokaltreu.admin.look.LookDraft;
import de.lokaltreu.admin.stamps.campaign.CardPreview;
import de.lokaltreu.admin.stamps.campaign.TermsDraft;
import de.lokaltreu.admin.widgets.Focus;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.desktop.look.Controls;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One step of the set-up: where it stands among the others, its inputs, and the card so far. */
final class WizardFrame extends StackPane {
    private final Ui ui;
    private final VBox form = new VBox();

    enum Step {
        ACCOUNT,
        TERMS,
        LOOK,
        DONE;

        String key() {
            return "setup." + name().toLowerCase(Locale.ROOT);
        }
    }

    WizardFrame(Ui ui, LookDraft look, TermsDraft terms) {
        this.ui = ui;
        form.getStyleClass().add("wizard-form");
        StackPane left = new StackPane(form);
        VBox right = Controls.styled(new VBox(new CardPreview(ui, look, terms)), "wizard-side");
        getChildren().add(Layouts.scrolling(new HBox(Layouts.grown(left), right)));
    }

    void show(Step step, Node... content) {
        form.setId(step.key().replace('.', '-'));
        form.getChildren()
                .setAll(
                        progress(step),
                        new VBox(
                                4,
                                ui.label(step.key() + ".title", "page-title"),
                                ui.label(step.key() + ".lead", "muted")));
        form.getChildren().addAll(content);
        Focus.first(form);
    }

    private Node progress(Step present) {
        HBox steps = Controls.styled(new HBox(), "steps");
        List<Step> all = List.of(Step.values());
        for (Step step : all) {
            boolean passed = step.compareTo(present) < 0;
            Node mark = passed ? new FontIcon(Feather.CHECK) : new Label(String.valueOf(all.indexOf(step) + 1));
            Label caption = new Label(ui.text(step.key()), Controls.styled(new StackPane(mark), "mark"));
            steps.getChildren()
                    .add(Controls.styled(caption, passed ? "passed" : step == present ? "present" : "ahead"));
        }
        return steps;
    }
}
