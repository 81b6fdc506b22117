package de.lokaltreu.admin.shell;

import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.Shop;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.desktop.look.Controls;
import java.util.List;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The signed-in window: the sidebar, a banner for trouble, and one screen at a time. */
public final class Shell extends BorderPane {
    private final Shop shop;
    private final Scope scope;
    private final Ui ui;
    private final List<Screen> screens;
    private final ReadOnlyStringWrapper showing = new ReadOnlyStringWrapper("");
    private final BorderPane content = new BorderPane();
    private @Nullable Visit visit;

    public Shell(Shop shop, Scope scope, Ui ui, List<Screen> screens, Node head, Node foot, Node banner) {
        this.shop = shop;
        this.scope = scope;
        this.ui = ui;
        this.screens = screens;
        setId("shell");
        VBox sidebar = Controls.styled(new VBox(head), "sidebar");
        screens.forEach(screen -> sidebar.getChildren().add(entry(screen)));
        sidebar.getChildren().addAll(Layouts.gap(), foot);
        content.setTop(banner);
        setLeft(sidebar);
        setCenter(content);
        addEventFilter(KeyEvent.KEY_PRESSED, this::jumpByNumber);
        scope.onClose(this::leave);
    }

    /** Opens the first screen where the destination names none. */
    public void open(Destination destination) {
        unlessUnsaved(() -> show(destination));
    }

    /** Asks first when leaving would lose what the owner has typed. */
    public void unlessUnsaved(Runnable leaving) {
        if (visit != null && visit.unsaved().get()) {
            ui.confirm("leave", true, leaving);
        } else {
            leaving.run();
        }
    }

    private void show(Destination destination) {
        leave();
        Screen screen = screens.stream()
                .filter(candidate -> candidate.id().equals(destination.screen()))
                .findFirst()
                .orElse(screens.get(0));
        Scope lifetime = new Scope(scope.messages(), scope.background());
        visit = new Visit(shop, lifetime, ui, destination.startAtOnce(), this::open, new SimpleBooleanProperty());
        showing.set(screen.id());
        content.setCenter(Controls.named(
                "screen-" + screen.id(), Layouts.scrolling(screen.view().apply(visit))));
    }

    private void leave() {
        if (visit != null) {
            visit.scope().close();
        }
    }

    private Button entry(Screen screen) {
        Button entry = Controls.button(
                ui.text(screen.id() + ".title"), screen.icon(), () -> open(new Destination(screen.id(), false)));
        entry.setMaxWidth(Double.MAX_VALUE);
        showing.subscribe(
                id -> entry.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), id.equals(screen.id())));
        return Controls.named("nav-" + screen.id(), Controls.styled(entry, "nav"));
    }

    private void jumpByNumber(KeyEvent key) {
        int index = key.getCode().getCode() - KeyCode.DIGIT1.getCode();
        // AltGr arrives as Ctrl and Alt on Windows, and types a character.
        if (key.isShortcutDown() && !key.isAltDown() && index >= 0 && index < screens.size()) {
            open(new Destination(screens.get(index).id(), false));
            key.consume();
        }
    }
}
