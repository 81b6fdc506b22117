package de.lokaltreu.admin.shell;

import de.lokaltreu.admin.state.Download;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.Shop;
import de.lokaltreu.admin.state.Times;
import de.lokaltreu.admin.widgets.DownloadView;
import de.lokaltreu.admin.widgets.Ui;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;

/**
 * What a screen has while it is showing.
 *
 * @param unsaved while it is set, leaving needs a confirmation
 */
public record Visit(
        Shop shop, Scope scope, Ui ui, Destination destination, Consumer<Destination> goTo, BooleanProperty unsaved) {

    public Times times() {
        return new Times(scope.messages(), shop.clock(), shop.zone());
    }

    /** A button that leads to another screen. */
    public Button link(String key, Destination target) {
        return ui.quiet(key, Feather.ARROW_RIGHT, () -> goTo.accept(target));
    }

    public DownloadView downloads() {
        return new DownloadView(ui, new Download(shop, scope));
    }
}
