package de.lokaltreu.admin.plan;

import de.lokaltreu.admin.shell.Destination;
import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.RemoteView;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.plans.Plan;
import de.lokaltreu.api.plans.PlanUse;
import de.lokaltreu.desktop.look.ConfirmationPrompt;
import de.lokaltreu.desktop.look.Controls;
import java.util.Locale;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** This month's use, and the plans side by side. */
public final class PlanView extends StackPane {
    public static final Destination OPEN = new Destination("plan");

    private final Ui ui;
    private final PlanModel model;

    public PlanView(ScreenContext context) {
        ui = context.ui();
        model = new PlanModel(context.shop(), context.scope());
        VBox content = Layouts.column();
        model.choice.onValue(choice -> {
            if (!choice.equals(content.getUserData())) {
                content.setUserData(choice);
                PlanUse use = choice.use();
                content.getChildren()
                        .setAll(
                                Layouts.columns(
                                        gauge("plan.use.stamps", use.stampsUsed(), use.limit()),
                                        gauge("plan.use.devices", use.devicesUsed(), use.devicesAllowed())),
                                Layouts.columns(choice.plans().stream()
                                        .map(plan -> card(plan, use))
                                        .toArray(Region[]::new)));
            }
        });
        VBox body =
                Layouts.column(ui.errorOf(model.submission), Layouts.grown(new RemoteView(ui, model.choice, content)));
        getChildren().add(Layouts.page(ui, "plan", body));
    }

    private Region gauge(String key, int used, @Nullable Integer limit) {
        String figure = limit == null ? ui.text("number", used) : ui.text("plan.use.of", used, limit);
        VBox gauge = Layouts.sheet(new VBox(
                Controls.named(key.replace('.', '-'), Controls.text(figure, "figure")), ui.label(key, "muted")));
        if (limit != null) {
            ProgressBar bar = new ProgressBar(Math.min(1, (double) used / Math.max(1, limit)));
            bar.setMaxWidth(Double.MAX_VALUE);
            gauge.getChildren().add(bar);
        }
        return gauge;
    }

    private Region card(Plan plan, PlanUse use) {
        String name = ui.textOf("plan.name", plan.plan());
        boolean current = plan.plan() == use.plan();
        Node foot = current ? Layouts.pill(ui.text("plan.current"), "tone-success") : chooser(plan, use, name);
        VBox card = Layouts.sheet(
                Controls.text(name, "headline"),
                Controls.text(PlanTexts.price(ui, plan), "strong"),
                feature(true, PlanTexts.stamps(ui, plan)),
                feature(true, PlanTexts.devices(ui, plan)),
                feature(plan.referralsAllowed(), PlanTexts.referrals(ui, plan)),
                Layouts.gap(),
                foot);
        card.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), current);
        return Controls.styled(card, "plan");
    }

    private Node chooser(Plan plan, PlanUse use, String name) {
        ConfirmationPrompt question = new ConfirmationPrompt(
                ui.text("plan.change.title", name),
                model.consequences(use, plan),
                ui.text("plan.change.yes"),
                ui.text("cancel"),
                false);
        Button choose = Controls.button(
                ui.text("plan.choose", name), () -> ui.dialogs().confirm(question, () -> model.change(plan)));
        return Controls.named("choose-" + plan.plan().name().toLowerCase(Locale.ROOT), choose);
    }

    private static Node feature(boolean included, String text) {
        Label line = Controls.text(text, included ? "included" : "muted");
        line.setGraphic(new FontIcon(included ? Feather.CHECK : Feather.MINUS));
        line.setGraphicTextGap(8);
        return line;
    }
}
