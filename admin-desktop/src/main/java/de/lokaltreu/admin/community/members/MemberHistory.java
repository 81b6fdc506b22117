package de.lokaltreu.admin.community.members;

import de.lokaltreu.admin.community.common.CommunityTexts;
import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.widgets.DetailsPane;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.community.Application;
import de.lokaltreu.api.community.MemberFile;
import de.lokaltreu.api.community.Sanction;
import de.lokaltreu.desktop.look.Controls;
import java.time.Instant;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** The warnings, suspensions, applications and notes in a member's file, the newest first. */
final class MemberHistory {
    private record Entry(Instant at, Node view) {}

    private MemberHistory() {}

    /** {@code decisions} gives the buttons below a warning that holds. The suspension that holds stands above the history. */
    static Node of(ScreenContext context, MemberFile file, Function<Sanction, Node> decisions) {
        Ui ui = context.ui();
        Stream<Entry> sanctions = file.sanctions().stream()
                .filter(sanction -> !sanction.equals(file.suspension()))
                .map(sanction -> {
                    VBox view = SanctionDetails.of(context, sanction);
                    if (sanction.liftedAt() == null) {
                        view.getChildren().add(decisions.apply(sanction));
                    }
                    return new Entry(sanction.at(), view);
                });
        Stream<Entry> applications = file.applications().stream()
                .map(application -> new Entry(application.at(), describe(context, application)));
        Stream<Entry> notes = file.notes().stream()
                .map(note -> new Entry(
                        note.at(),
                        Controls.styled(
                                new VBox(DetailsPane.fact(
                                        ui.text(
                                                "remark.note",
                                                CommunityTexts.name(ui, note.by()),
                                                context.times().spoken(note.at())),
                                        note.text())),
                                "remark",
                                "tone-plain")));
        VBox history = Controls.named("member-history", new VBox(8, ui.label("member.history", "caption")));
        Stream.of(sanctions, applications, notes)
                .flatMap(entries -> entries)
                .sorted(Comparator.comparing(Entry::at).reversed())
                .forEach(entry -> history.getChildren().add(entry.view()));
        return Layouts.shownIf(history.getChildren().size() > 1, history);
    }

    private static Node describe(ScreenContext context, Application application) {
        Ui ui = context.ui();
        VBox view = new VBox(
                8,
                DetailsPane.fact(
                        ui.text("member.applied", context.times().spoken(application.at())), application.reason()));
        application
                .remarks()
                .forEach(remark -> view.getChildren()
                        .add(DetailsPane.fact(
                                ui.textOf(
                                        "remark",
                                        remark.kind(),
                                        CommunityTexts.name(ui, remark.by()),
                                        context.times().spoken(remark.at())),
                                remark.text())));
        Instant reviewed = application.reviewedAt();
        view.getChildren()
                .add(Controls.text(
                        DetailsPane.line(
                                ui.textOf("application", application.status()),
                                reviewed == null ? null : CommunityTexts.name(ui, application.reviewer()),
                                reviewed == null ? null : context.times().spoken(reviewed)),
                        "caption"));
        return Controls.styled(view, "remark", "tone-plain");
    }
}
