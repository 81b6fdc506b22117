package de.lokaltreu.admin.community.applications;

import static java.util.Objects.requireNonNull;

import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.widgets.DetailsPane;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.PickList;
import de.lokaltreu.admin.widgets.SegmentedButtons;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.community.Application;
import de.lokaltreu.api.community.ApplicationStatus;
import de.lokaltreu.api.community.CommunityMember;
import de.lokaltreu.desktop.look.Controls;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The review queue beside the chosen application. */
public final class ApplicationsView extends StackPane {
    private final ScreenContext context;
    private final Ui ui;

    public ApplicationsView(ScreenContext context) {
        this.context = context;
        ui = context.ui();
        ApplicationsModel model = new ApplicationsModel(context.shop(), context.scope());
        Region list = PickList.paged(
                ui,
                model.applications,
                model.selection,
                application -> row(model, application),
                ui.empty("applications.empty", Feather.INBOX));
        Region details = DetailsPane.sheet(DetailsPane.about(
                ui,
                model.selection.within(model.applications),
                "applications.none",
                application -> new ApplicationFile(context, model, application)));
        Node statuses = new SegmentedButtons<>(
                ui, "application", List.of(ApplicationStatus.values()), model.status, model.status::set);
        getChildren()
                .add(Layouts.page(
                        ui,
                        "applications",
                        Layouts.column(new BulkReviewBar(context, model), DetailsPane.beside(list, details, 62)),
                        statuses));
    }

    private Region row(ApplicationsModel model, Application application) {
        CommunityMember applicant = requireNonNull(application.applicant());
        boolean flagged =
                applicant.moderation() != null && applicant.moderation().emailFlagged();
        String facts = DetailsPane.line(
                context.times().spoken(application.at()),
                application.recommendation() == Application.Recommendation.AGREED
                        ? ui.text("application.recommended")
                        : null);
        VBox words = new VBox(
                3,
                Controls.text(applicant.profile().displayName(), "caption"),
                Layouts.row(
                        Layouts.grown(Controls.text(facts, "muted", "hint")),
                        Layouts.shownIf(flagged, Layouts.pill(ui.text("member.flagged"), "tone-warning"))));
        return Layouts.row(
                BulkReviewBar.tick(ui, model, application, applicant.profile().displayName()), Layouts.grown(words));
    }
}
