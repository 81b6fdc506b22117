package de.lokaltreu.admin.community.applications;

import static java.util.Objects.requireNonNull;

import de.lokaltreu.admin.community.MemberSummary;
import de.lokaltreu.admin.community.Words;
import de.lokaltreu.admin.shell.Visit;
import de.lokaltreu.admin.widgets.Details;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.community.Application;
import de.lokaltreu.api.community.CommunityMember;
import de.lokaltreu.desktop.look.Controls;
import java.time.Instant;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** One application with all that has been said about it, and the reviewer's buttons. */
final class ApplicationFile extends VBox {
    private final Visit visit;
    private final Ui ui;
    private final ApplicationsModel model;
    private final Application application;
    private final CommunityMember applicant;

    ApplicationFile(Visit visit, ApplicationsModel model, Application application) {
        super(12);
        this.visit = visit;
        this.model = model;
        this.application = application;
        ui = visit.ui();
        applicant = requireNonNull(application.applicant());
        Node buttons = Layouts.flow(
                Controls.primary(button(Verdict.APPROVE, Feather.CHECK)),
                button(Verdict.ASK, Feather.HELP_CIRCLE),
                button(Verdict.REJECT, Feather.X),
                button(Verdict.NOTE, Feather.EDIT_3));
        getChildren()
                .addAll(
                        MemberSummary.of(visit, applicant),
                        buttons,
                        Details.fact(ui.text("application.reason"), application.reason()),
                        Details.fact(ui.text("application.recommendation"), recommendation()),
                        Details.fact(ui.text("application.reviewed"), reviewed()));
        application.remarks().forEach(remark -> getChildren().add(remark(remark)));
    }

    private String recommendation() {
        Application.Recommendation state = application.recommendation();
        return state == null ? "" : ui.textOf("recommendation", state, Words.name(ui, application.recommender()));
    }

    private String reviewed() {
        Instant at = application.reviewedAt();
        return at == null
                ? ""
                : Details.line(
                        Words.name(ui, application.reviewer()), visit.times().spoken(at));
    }

    private Node remark(Application.Remark remark) {
        String caption = ui.textOf(
                "remark",
                remark.kind(),
                Words.name(ui, remark.by()),
                visit.times().spoken(remark.at()));
        return Controls.styled(
                Details.fact(caption, remark.text()),
                "remark",
                remark.kind() == Application.RemarkKind.NOTE ? "tone-warning" : "tone-plain");
    }

    private Button button(Verdict verdict, Ikon icon) {
        String key = Ui.keyOf("review", verdict);
        return Layouts.shownIf(verdict.fits(application.status()), ui.button(key, icon, () -> {
            ReviewDraft draft = new ReviewDraft();
            visit.ask(key, applicant.profile().displayName())
                    .withIf(
                            verdict != Verdict.NOTE,
                            ui.paragraphField(
                                    verdict == Verdict.ASK ? "review.question" : "review.message", draft.message, 2000))
                    .with(ui.paragraphField("review.private", draft.note, 2000))
                    .send(() -> model.review(application, verdict, draft), done -> model.applications.read.reload());
        }));
    }
}
