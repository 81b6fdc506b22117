package de.lokaltreu.admin.club.cloakroom;

import de.lokaltreu.admin.club.common.ClubQueries;
import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.state.Download;
import de.lokaltreu.admin.widgets.DownloadView;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Printout;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.desktop.look.Controls;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The ticket of somebody without an account, to print or to photograph. */
final class TicketView {
    private static final int PIXELS = 900;

    private TicketView() {}

    static void show(ScreenContext context, CloakroomItem item) {
        Ui ui = context.ui();
        String number = String.valueOf(item.number());
        VBox slip = Controls.styled(
                new VBox(
                        Controls.text(number, "hero"),
                        Printout.qr(item.ticket(), 200),
                        Controls.text(
                                String.join(
                                        "\n",
                                        context.shop().tenant().name(),
                                        ClubQueries.night(context.times(), item.night()),
                                        item.description()),
                                "hint")),
                "slip");
        DownloadView downloads = DownloadView.forPrinting(ui, new Download(context.shop(), context.scope()));
        Button print = Controls.primary(ui.button(
                "slip.save",
                Feather.PRINTER,
                () -> Printout.save(downloads, ui.text("slip.file", number), slip, PIXELS)));
        ui.dialogs()
                .show(
                        ui.text("slip.title"),
                        Layouts.column(new StackPane(slip), downloads),
                        print,
                        ui.button("explained", ui.dialogs()::close));
    }
}
