package de.lokaltreu.admin.shell;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.admin.manual.Manual;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.ShopContext;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.PendingActionsBar;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The signed-in window: the sidebar, a banner for trouble, and one screen at a time beneath its section's tabs. */
public final class Shell extends BorderPane {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    /** The entries that fit a small window at their usual size. */
    private static final int ROOMY = 10;

    private final ShopContext shop;
    private final Scope scope;
    private final Ui ui;
    private final List<Section> sections;
    private final UnsavedEdits edits;
    private final StringProperty showing = new SimpleStringProperty("");
    private final BorderPane content = new BorderPane();
    private @Nullable Scope context;
    private @Nullable Screen displayed;

    public Shell(
            ShopContext shop,
            Scope scope,
            Ui ui,
            List<Section> sections,
            UnsavedEdits edits,
            Node head,
            Node foot,
            Node banner) {
        this.shop = shop;
        this.scope = scope;
        this.ui = ui;
        this.sections = sections;
        this.edits = edits;
        setId("shell");
        VBox sidebar = Controls.styled(new VBox(head), "sidebar");
        Button help = ui.quiet("manual", Feather.HELP_CIRCLE, this::openManual);
        Ui.iconOnly(help);
        HBox bottom = new HBox(foot, Layouts.gap(), help);
        bottom.setAlignment(Pos.CENTER_LEFT);
        VBox entries = Controls.styled(new VBox(), "entries");
        VBox top = new VBox(banner, pendingActions());
        for (Section section : sections) {
            entries.getChildren().add(entry(section));
            if (section.screens().size() > 1) {
                top.getChildren().add(tabs(section));
            }
        }
        if (sections.size() > ROOMY) {
            ScrollPane crowded = Controls.styled(Layouts.scrolling(entries), "crowded");
            crowded.setPrefHeight(0);
            sidebar.getChildren().addAll(Layouts.grown(crowded), bottom);
        } else {
            sidebar.getChildren().addAll(entries, Layouts.gap(), bottom);
        }
        content.setTop(top);
        setLeft(sidebar);
        setCenter(content);
        addEventFilter(KeyEvent.KEY_PRESSED, this::jumpByKey);
        scope.onClose(this::leave);
    }

    /** Opens the first screen where the destination names none. */
    public void open(Destination destination) {
        edits.beforeLeaving(() -> show(destination));
    }

    public Destination showing() {
        return new Destination(showing.get());
    }

    /** The open screen once more, for the locked app, if it is a public display. */
    public Optional<Node> publicDisplay(Ui lockedUi, Scope locked) {
        ScreenContext again =
                new ScreenContext(shop, locked, lockedUi, showing(), nowhere -> {}, new SimpleBooleanProperty());
        return Optional.ofNullable(displayed).map(screen -> screen.view().apply(again));
    }

    private void show(Destination destination) {
        leave();
        Screen screen = sections.stream()
                .flatMap(section -> section.find(destination.screen()).stream())
                .findFirst()
                .orElse(sections.get(0).screens().get(0));
        context = scope.child(titleOf(screen));
        Region view =
                screen.view().apply(new ScreenContext(shop, context, ui, destination, this::open, edits.startOver()));
        edits.showing(view);
        displayed = screen.publicDisplay() ? screen : null;
        showing.set(screen.id());
        content.setCenter(Controls.named("screen-" + screen.id(), Layouts.scrolling(view)));
    }

    private String titleOf(Screen screen) {
        String key = screen.id() + ".title";
        return ui.messages().has(key) ? ui.text("save.on", ui.text(key)) : ui.text("save");
    }

    private Node pendingActions() {
        return Controls.styled(
                new PendingActionsBar(
                        scope.pendingActions(),
                        ui.messages().locale(),
                        cause -> UserFacingException.sentence(cause, ui.messages())),
                "banner");
    }

    private void openManual() {
        String section = sections.stream()
                .filter(each -> each.find(showing.get()).isPresent())
                .map(Section::id)
                .findFirst()
                .orElse("");
        Manual.open(ui, scope, showing.get(), section);
    }

    private void leave() {
        if (context != null) {
            context.close();
        }
    }

    private Node entry(Section section) {
        Button entry = Controls.button(
                ui.text("nav." + section.id()), section.icon(), () -> open(new Destination(section.id())));
        entry.setMaxWidth(Double.MAX_VALUE);
        holds(section).subscribe(current -> entry.pseudoClassStateChanged(CURRENT, current));
        Label count = Controls.named("count-" + section.id(), Controls.styled(new Label(), "count"));
        count.textProperty().bind(section.count().map(number -> number > 99 ? "99+" : number.toString()));
        count.visibleProperty().bind(section.count().map(number -> number > 0));
        count.setMouseTransparent(true);
        StackPane.setAlignment(count, Pos.CENTER_RIGHT);
        return new StackPane(Controls.named("nav-" + section.id(), Controls.styled(entry, "nav")), count);
    }

    private Node tabs(Section section) {
        FlowPane tabs = Controls.styled(new FlowPane(), "tabs");
        for (Screen screen : section.screens()) {
            Button tab = ui.button(screen.id() + ".tab", () -> open(new Destination(screen.id())));
            showing.subscribe(id -> tab.pseudoClassStateChanged(CURRENT, id.equals(screen.id())));
            tabs.getChildren().add(tab);
        }
        return Controls.shownWhile(holds(section), tabs);
    }

    private ObservableValue<Boolean> holds(Section section) {
        return showing.map(id -> section.find(id).isPresent());
    }

    private void jumpByKey(KeyEvent key) {
        int index = "1234567890".indexOf(key.getCode().getCode());
        // AltGr arrives as Ctrl and Alt on Windows, and types a character.
        if (key.getCode() == KeyCode.F1) {
            openManual();
        }
        if (!key.isShortcutDown() || key.isAltDown()) {
            return;
        }
        if (key.getCode() == KeyCode.COMMA) {
            open(new Destination("settings"));
            key.consume();
        } else if (index >= 0 && index < sections.size()) {
            open(new Destination(sections.get(index).id()));
            key.consume();
        }
    }
}
