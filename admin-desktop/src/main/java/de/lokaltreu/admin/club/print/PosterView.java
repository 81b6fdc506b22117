package de.lokaltreu.admin.club.print;

import de.lokaltreu.admin.club.common.ClubQueries;
import de.lokaltreu.admin.look.PreviewCard;
import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.state.Download;
import de.lokaltreu.admin.state.RemoteValue;
import de.lokaltreu.admin.state.ShopContext;
import de.lokaltreu.admin.widgets.DownloadView;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Printout;
import de.lokaltreu.admin.widgets.RemoteView;
import de.lokaltreu.admin.widgets.ShareView;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.club.settings.ClubSettings;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The club's address, to pass on or to print as a poster in A4's proportions. */
public final class PosterView extends StackPane {
    /** A4 at 200 dots per inch. */
    private static final int PIXELS = 1654;

    private final Ui ui;
    private final ShopContext shop;

    public PosterView(ScreenContext context) {
        ui = context.ui();
        shop = context.shop();
        RemoteValue<ClubSettings> settings = ClubQueries.settings(shop, context.scope());
        DownloadView downloads = DownloadView.forPrinting(ui, new Download(shop, context.scope()));
        VBox poster = Controls.named("poster", Controls.styled(new VBox(), "poster"));
        VBox link = new VBox();
        settings.onValue(now -> {
            poster.getChildren().setAll(content(now));
            link.getChildren().setAll(ShareView.link(ui, now.url()));
        });
        Button save = Controls.primary(ui.button(
                "poster.save",
                Feather.PRINTER,
                () -> Printout.save(downloads, ui.text("poster.file"), poster, PIXELS)));
        VBox words = Layouts.column(
                new NoticeBox(NoticeLevel.INFO, shop.has(AreaName.COMMUNITY) ? ui.text("poster.inviteOnly") : ""),
                Layouts.sheet(
                        ui.label("poster.address", "caption"), link, ui.label("poster.text", "muted"), new HBox(save)),
                downloads);
        VBox framed = Controls.styled(new VBox(poster), "paper");
        framed.setMaxHeight(USE_PREF_SIZE);
        getChildren()
                .add(Layouts.page(
                        ui, "poster", new RemoteView(ui, settings, new HBox(32, Layouts.grown(words), framed))));
    }

    private List<Node> content(ClubSettings settings) {
        Node head = PreviewCard.head(shop);
        VBox body = Controls.styled(
                new VBox(
                        ui.label("poster.headline", "section-title"),
                        Printout.qr(settings.url(), 245),
                        Controls.text(settings.url(), "caption", "small"),
                        Controls.text(ui.text("poster.steps", settings.door().minimumAge()), "small")),
                "body");
        VBox.setVgrow(body, Priority.ALWAYS);
        return List.of(head, body);
    }
}
