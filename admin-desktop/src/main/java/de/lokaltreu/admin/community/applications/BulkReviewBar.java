package de.lokaltreu.admin.community.applications;

import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.community.Application;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import java.util.List;
import java.util.UUID;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** Decides all ticked applications at once. */
final class BulkReviewBar extends VBox {
    private final ScreenContext context;
    private final Ui ui;
    private final ApplicationsModel model;
    private final NoticeBox outcome = Controls.named("bulk-outcome", new NoticeBox(NoticeLevel.SUCCESS, ""));

    BulkReviewBar(ScreenContext context, ApplicationsModel model) {
        super(8);
        this.context = context;
        this.model = model;
        ui = context.ui();
        Label count = Controls.text("", "muted");
        count.textProperty().bind(Bindings.size(model.ticked).map(ticked -> ui.text("bulk.ticked", ticked)));
        Node buttons = Controls.styled(
                Layouts.row(
                        ui.quiet("bulk.all", Feather.CHECK_SQUARE, model::tickAll),
                        Layouts.grown(count),
                        decision(ReviewChoice.APPROVE, Feather.CHECK),
                        decision(ReviewChoice.REJECT, Feather.X)),
                "compact");
        getChildren().addAll(Controls.shownWhile(model.status.map(ReviewChoice.APPROVE::fits), buttons), outcome);
        model.status.subscribe(() -> outcome.textProperty().set(""));
    }

    /** For a row of the list. */
    static CheckBox tick(Ui ui, ApplicationsModel model, Application application, String applicant) {
        CheckBox box = Controls.named("tick-" + application.id(), new CheckBox());
        box.setAccessibleText(ui.text("bulk.tick", applicant));
        Bindings.createBooleanBinding(() -> model.ticked.contains(application.id()), model.ticked)
                .when(box.sceneProperty().isNotNull())
                .subscribe(box::setSelected);
        box.setOnAction(click -> {
            if (!model.ticked.remove(application.id())) {
                model.ticked.add(application.id());
            }
        });
        return Layouts.shownIf(ReviewChoice.APPROVE.fits(application.status()), box);
    }

    private Button decision(ReviewChoice verdict, Ikon icon) {
        String key = Ui.keyOf("bulk", verdict);
        Button button = ui.button(key, icon, () -> {
            List<UUID> ids = List.copyOf(model.ticked);
            ReviewDraft draft = new ReviewDraft();
            context.ask(key, ids.size())
                    .with(
                            ui.paragraphField("review.message", draft.message, 2000),
                            ui.paragraphField("review.private", draft.note, 2000))
                    .send(() -> model.reviewAll(ids, verdict, draft), done -> {
                        outcome.textProperty()
                                .set(ui.text(
                                        "bulk.done",
                                        done.decided().size(),
                                        done.skipped().size()));
                        model.applications.read.reload();
                    });
        });
        button.disableProperty().bind(Bindings.isEmpty(model.ticked));
        return button;
    }
}
