package de.lokaltreu.admin.community.invites;

import static java.util.Objects.requireNonNull;

import de.lokaltreu.admin.look.PreviewCard;
import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.state.Download;
import de.lokaltreu.admin.widgets.DownloadView;
import de.lokaltreu.admin.widgets.Printout;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.community.CampaignCode;
import de.lokaltreu.desktop.look.Controls;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A campaign code's QR on a sheet in A4's proportions, to save and print. */
final class CodeFlyer {
    /** A4 at 200 dots per inch. */
    private static final int PIXELS = 1654;

    private CodeFlyer() {}

    /** The button, and below it what became of the file. */
    static Node saving(ScreenContext context, CampaignCode code) {
        Ui ui = context.ui();
        DownloadView downloads = DownloadView.forPrinting(ui, new Download(context.shop(), context.scope()));
        VBox flyer = Controls.styled(new VBox(PreviewCard.head(context.shop()), body(context, code)), "poster");
        // In the scene for its styles, but outside of the layout and out of sight.
        StackPane hidden = new StackPane(flyer);
        hidden.setManaged(false);
        hidden.setVisible(false);
        Button save = ui.button("code.print", Feather.PRINTER, () -> {
            flyer.applyCss();
            flyer.autosize();
            flyer.layout();
            Printout.save(downloads, ui.text("code.print.file", code.code()), flyer, PIXELS);
        });
        return new VBox(8, new HBox(save), downloads, hidden);
    }

    private static Node body(ScreenContext context, CampaignCode code) {
        Ui ui = context.ui();
        VBox body = Controls.styled(
                new VBox(
                        ui.label("code.print.headline", "section-title"),
                        Printout.qr(requireNonNull(code.linkUrl()), 245),
                        Controls.text(code.code(), "invite-code"),
                        ui.label("code.print.steps", "small")),
                "body");
        VBox.setVgrow(body, Priority.ALWAYS);
        return body;
    }
}
