package de.lokaltreu.admin.community.members;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.admin.community.common.CommunityTexts;
import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.widgets.DetailsPane;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.community.Sanction;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.desktop.look.Controls;
import java.time.Instant;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A warning or a suspension with all that came of it, and who did each step when and why. */
final class SanctionDetails {
    private SanctionDetails() {}

    static VBox of(ScreenContext context, Sanction sanction) {
        Ui ui = context.ui();
        Instant until = sanction.until();
        String imposed = DetailsPane.line(
                step(context, Ui.keyOf("sanction", sanction.kind()), sanction.by(), sanction.at()),
                until == null ? null : ui.text("sanction.until", context.times().spoken(until)));
        String tone = sanction.kind() == Sanction.SanctionKind.WARNING ? "tone-warning" : "tone-danger";
        return Controls.styled(
                new VBox(
                        8,
                        DetailsPane.fact(imposed, sanction.reason()),
                        DetailsPane.fact(
                                step(context, "sanction.appeal", null, sanction.appealedAt()), sanction.appeal()),
                        DetailsPane.fact(
                                sanction.appealRejectedAt() == null
                                        ? ui.text("sanction.rejected.plain")
                                        : step(
                                                context,
                                                "sanction.rejected",
                                                sanction.appealRejectedBy(),
                                                sanction.appealRejectedAt()),
                                sanction.appealRejection()),
                        ending(context, sanction)),
                "remark",
                sanction.liftedAt() == null ? tone : "tone-plain");
    }

    private static Node ending(ScreenContext context, Sanction sanction) {
        Instant at = sanction.liftedAt();
        if (at == null) {
            return DetailsPane.fact("", null);
        }
        if (at.equals(sanction.until())) {
            return Controls.text(step(context, "sanction.ranOut", null, at), "muted", "hint");
        }
        return DetailsPane.fact(
                step(
                        context,
                        sanction.liftedBy() == null ? "sanction.lifted.plain" : "sanction.lifted",
                        sanction.liftedBy(),
                        at),
                requireNonNullElse(sanction.liftReason(), context.ui().text("sanction.noReason")));
    }

    private static String step(ScreenContext context, String key, @Nullable Person by, @Nullable Instant at) {
        return at == null
                ? ""
                : context.ui()
                        .text(
                                key,
                                CommunityTexts.name(context.ui(), by),
                                context.times().spoken(at));
    }
}
