package de.lokaltreu.admin.members;

import de.lokaltreu.admin.shell.Visit;
import de.lokaltreu.admin.state.Remote;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.RemoteView;
import de.lokaltreu.admin.widgets.Sharing;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.desktop.qr.QrView;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** What a member sees who has nothing to moderate, or is suspended: the way to the members' page. */
public final class InTheBrowserView extends StackPane {
    public InTheBrowserView(Visit visit) {
        Ui ui = visit.ui();
        Remote<Addresses> addresses = Addresses.watch(visit.shop(), visit.scope());
        VBox way = Layouts.sheet();
        addresses.value().map(Addresses::members).subscribe(address -> {
            if (address != null) {
                way.getChildren().setAll(ui.label("browser.text"), new QrView(address), Sharing.link(ui, address));
            }
        });
        getChildren().add(Layouts.page(ui, "browser", new RemoteView(ui, addresses, Layouts.column(way))));
    }
}
