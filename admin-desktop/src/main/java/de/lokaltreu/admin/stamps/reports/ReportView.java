package de.lokaltreu.admin.stamps.reports;

import de.lokaltreu.admin.shell.Visit;
import de.lokaltreu.admin.widgets.DownloadView;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.stamps.ReportExport;
import de.lokaltreu.api.stamps.ReportExport.ExportFormat;
import de.lokaltreu.api.stamps.ReportRoutes;
import de.lokaltreu.desktop.look.Controls;
import java.util.Locale;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** One chart on a page of its own, with the export of the figures. */
public final class ReportView extends StackPane {
    private final Visit visit;
    private final Ui ui;
    private final Trend trend;
    private final DownloadView downloads;

    public ReportView(Visit visit, String key, Subject subject) {
        this.visit = visit;
        ui = visit.ui();
        trend = new Trend(visit.shop(), visit.scope(), subject);
        downloads = visit.downloads();
        VBox body = Layouts.column(downloads, Layouts.grown(new TrendSheet(ui, trend)));
        getChildren().add(Layouts.page(ui, key, body, ui.button("export", Feather.DOWNLOAD, this::askToExport)));
    }

    private void askToExport() {
        ui.dialogs()
                .show(
                        ui.text("export.title"),
                        Controls.text(ui.text("export.text", ui.textOf("period", trend.period.get()))),
                        Controls.named("confirm-no", ui.button("cancel", ui.dialogs()::close)),
                        exportAs(ExportFormat.CSV),
                        Controls.primary(exportAs(ExportFormat.XLSX)));
    }

    private Button exportAs(ExportFormat format) {
        return ui.button(Ui.keyOf("export", format), () -> {
            ui.dialogs().close();
            ReportExport wanted = new ReportExport(format, trend.period.get(), null, null);
            String name = ui.text(
                    "export.file",
                    visit.shop().today().toString(),
                    format.name().toLowerCase(Locale.ROOT));
            downloads.save(name, api -> api.call(ReportRoutes.EXPORT, wanted));
        });
    }
}
