package de.lokaltreu.admin.backup;

import de.lokaltreu.admin.shell.Destination;
import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.desktop.look.Controls;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The page on the backup, and on how to get the shop back from one. */
public final class BackupView extends StackPane {
    public static final Destination OPEN = new Destination("backup");

    public BackupView(ScreenContext context) {
        Ui ui = context.ui();
        BackupModel model = new BackupModel(context.shop(), context.scope());
        // An operator who fixes the folder also chooses the passphrase.
        Node sheet = Controls.shownWhile(
                model.when(status -> !status.setByOperator()),
                Controls.styled(Layouts.sheet(new EmergencySheetSetting(context, model)), "snug"));
        Node restoring = Controls.shownWhile(
                model.when(status -> !BackupConcern.isHosted(status)),
                Controls.styled(Layouts.sheet(Layouts.setting(ui, "backup.restoring")), "snug"));
        VBox body = Layouts.column(new BackupPanel(ui, model, context.times()), sheet, restoring);
        context.shop().copies().ifPresent(copies -> body.getChildren().add(new CopiesPanel(context, copies)));
        getChildren().add(Layouts.page(ui, "backup", body));
    }
}
