package de.lokaltreu.admin.stamps.reports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.widgets.DownloadView;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.stamps.ReportExport;
import de.lokaltreu.api.stamps.ReportExport.ExportFormat;
import de.lokaltreu.api.stamps.ReportQuery;
import de.lokaltreu.api.stamps.ReportRoutes;
import de.lokaltreu.desktop.look.Controls;
import java.util.Locale;
import javafx.scene.control.Button;

/** Asks in which format to save the figures of some periods. */
record ExportDialog(ScreenContext context, DownloadView downloads) {
    void show(ReportQuery periods) {
        Ui ui = context.ui();
        ui.dialogs()
                .show(
                        ui.text("export.title"),
                        Controls.text(ui.text("export.text", ui.textOf("period", requireNonNull(periods.period())))),
                        ui.cancel(),
                        exportAs(ExportFormat.CSV, periods),
                        Controls.primary(exportAs(ExportFormat.XLSX, periods)));
    }

    private Button exportAs(ExportFormat format, ReportQuery periods) {
        Ui ui = context.ui();
        return ui.button(Ui.keyOf("export", format), () -> {
            ui.dialogs().close();
            ReportExport wanted = new ReportExport(format, periods.period(), periods.from(), periods.to());
            String name = ui.text(
                    "export.file",
                    requireNonNullElse(periods.to(), context.shop().today()).toString(),
                    format.name().toLowerCase(Locale.ROOT));
            downloads.save(name, api -> api.call(ReportRoutes.EXPORT, wanted));
        });
    }
}
