package de.lokaltreu.admin.move;

import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** Shows a service to somebody who is about to start there. */
public final class StartOnlineView extends StackPane {

    public StartOnlineView(
            Ui ui, Scope scope, FoundService service, Runnable register, Runnable signIn, Runnable back) {
        BooleanProperty accepted = new SimpleBooleanProperty();
        Submission submission = new Submission(scope);
        Button next = ui.submit("next", submission, () -> {
            if (submission.passes(accepted.get() ? Optional.empty() : Optional.of("service.accept.missing"))) {
                register.run();
            }
        });
        getChildren()
                .add(Layouts.wideForm(
                        ui.text("online.at", service.host()),
                        new ServicePanel(ui, scope, service, Optional.empty(), accepted),
                        ui.label("online.plans", "muted", "hint"),
                        ui.errorOf(submission),
                        Layouts.row(
                                ui.quiet("back", Feather.ARROW_LEFT, back),
                                Layouts.gap(),
                                ui.button("online.signIn", signIn),
                                next)));
    }
}
