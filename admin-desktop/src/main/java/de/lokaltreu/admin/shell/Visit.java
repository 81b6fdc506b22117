package de.lokaltreu.admin.shell;

import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.Shop;
import de.lokaltreu.admin.state.Times;
import de.lokaltreu.admin.widgets.Ui;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;

/**
 * What a screen has while it is showing.
 *
 * @param unsaved while it is set, leaving needs a confirmation
 */
public record Visit(
        Shop shop, Scope scope, Ui ui, boolean startAtOnce, Consumer<Destination> goTo, BooleanProperty unsaved) {

    public Times times() {
        return new Times(scope.messages(), shop.clock(), shop.zone());
    }
}
