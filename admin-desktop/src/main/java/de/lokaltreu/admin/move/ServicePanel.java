package de.lokaltreu.admin.move;

import de.lokaltreu.admin.plan.PlanTexts;
import de.lokaltreu.admin.state.Download;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.widgets.DownloadView;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.moves.MoveRoutes;
import de.lokaltreu.api.plans.Plan;
import de.lokaltreu.api.plans.PlanName;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Who runs a service, what it costs, and its processing agreement. */
final class ServicePanel extends VBox {

    /** {@code plan} is empty where the plans are only to be read. */
    ServicePanel(
            Ui ui,
            Scope scope,
            FoundService service,
            Optional<ObjectProperty<PlanName>> plan,
            BooleanProperty accepted) {
        super(12);
        String operator = service.offer().operator();
        DownloadView downloads =
                DownloadView.forPrinting(ui, new Download(ApiClient.anonymous(service.server()), scope));
        Button agreement = ui.quiet(
                "service.agreement",
                Feather.FILE_TEXT,
                () -> downloads.save(ui.text("service.agreement.file"), api -> api.call(MoveRoutes.AGREEMENT)));
        ToggleGroup group = new ToggleGroup();
        CheckBox accept = ui.tick("service.accept", accepted);
        accept.setWrapText(true);
        accept.setMinHeight(USE_PREF_SIZE);
        getChildren()
                .addAll(
                        operator == null
                                ? new NoticeBox(NoticeLevel.WARNING, ui.text("service.unnamed"))
                                : Controls.named(
                                        "service-operator", Controls.text(ui.text("service.operator", operator))),
                        Layouts.columns(service.offer().plans().stream()
                                .map(each -> card(ui, each, plan, group))
                                .toArray(Region[]::new)),
                        agreement,
                        accept,
                        downloads);
    }

    private static Region card(Ui ui, Plan plan, Optional<ObjectProperty<PlanName>> choice, ToggleGroup group) {
        String name = ui.textOf("plan.name", plan.plan());
        VBox card = Controls.styled(
                Layouts.sheet(
                        choice.<Node>map(chosen -> radio(name, plan.plan(), chosen, group))
                                .orElseGet(() -> Controls.text(name, "caption")),
                        Controls.text(PlanTexts.price(ui, plan), "strong"),
                        Controls.text(
                                String.join(
                                        "\n",
                                        PlanTexts.stamps(ui, plan),
                                        PlanTexts.devices(ui, plan),
                                        PlanTexts.referrals(ui, plan)),
                                "muted",
                                "hint")),
                "way");
        choice.ifPresent(chosen -> {
            card.setOnMouseClicked(click -> chosen.set(plan.plan()));
            chosen.subscribe(
                    now -> card.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), now == plan.plan()));
        });
        return card;
    }

    private static Node radio(String name, PlanName plan, ObjectProperty<PlanName> chosen, ToggleGroup group) {
        RadioButton radio = Controls.named(Ui.keyOf("move.plan", plan).replace('.', '-'), new RadioButton(name));
        radio.setToggleGroup(group);
        radio.selectedProperty().subscribe(selected -> {
            if (selected) {
                chosen.set(plan);
            }
        });
        chosen.subscribe(now -> radio.setSelected(now == plan));
        return radio;
    }
}
