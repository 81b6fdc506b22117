package de.lokaltreu.kiosk.club;

import static de.lokaltreu.desktop.look.Controls.button;
import static de.lokaltreu.desktop.look.Controls.named;
import static de.lokaltreu.desktop.look.Controls.primary;
import static de.lokaltreu.desktop.look.Controls.shownWhile;
import static de.lokaltreu.desktop.look.Controls.styled;
import static de.lokaltreu.kiosk.touch.TouchLayouts.column;
import static de.lokaltreu.kiosk.touch.TouchLayouts.growing;
import static de.lokaltreu.kiosk.touch.TouchLayouts.row;

import de.lokaltreu.desktop.camera.Camera;
import de.lokaltreu.desktop.camera.CameraView;
import de.lokaltreu.desktop.client.PendingAction;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import de.lokaltreu.desktop.look.PendingActionsBar;
import de.lokaltreu.desktop.look.StatusPanel;
import de.lokaltreu.desktop.look.WindowKeys;
import de.lokaltreu.desktop.text.MessageBundle;
import de.lokaltreu.kiosk.offline.OfflineMode;
import de.lokaltreu.kiosk.touch.ChoiceButtons;
import de.lokaltreu.kiosk.touch.TextEntry;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** A station's screens: tabs, and sheets that cover them for one task. Keys and codes go to the one on top. */
public final class StationNavigator extends VBox {

    private static final Duration HINT_SHOWN = Duration.ofSeconds(5);

    public final ClubContext club;

    private final MessageBundle text;
    private final Camera camera;
    private final HBox tabs = styled(row(), "tabs");
    private final VBox head = column(tabs);
    private final StackPane content = growing(new StackPane());
    private final ObjectProperty<@Nullable StationScreen> tab = new SimpleObjectProperty<>();
    private final ObservableList<StationScreen> sheets = FXCollections.observableArrayList();
    private final KeyboardInput typing;

    private final NoticeBox hint = named("hint", new NoticeBox(NoticeLevel.INFO, ""));
    private Subscription hintFading = Subscription.EMPTY;
    /** The screen that got the last code. */
    private @Nullable StationScreen scannedOn;
    /** The first scan by hand on a new sheet is meant, even if it repeats the last. */
    private boolean sheetIsNew;

    StationNavigator(ClubContext club, Camera camera) {
        this.club = club;
        this.text = club.text;
        this.camera = camera;
        typing = new KeyboardInput(club.context.timer(), this::scannedByHand);
        NoticeBox offline = named("club-offline", new NoticeBox(NoticeLevel.WARNING, ""));
        offline.textProperty()
                .bind(Bindings.createStringBinding(this::connectionNews, club.context.cutOff(), club.offline));
        NoticeBox problem = named("problem", new NoticeBox(NoticeLevel.DANGER, ""));
        problem.textProperty().bind(club.requests.problem);
        problem.setOnMouseClicked(tap -> club.requests.problem.set(""));
        Node pending = new PendingActionsBar(club.context.pendingActions(), text.locale(), club::sentence);
        content.setMinSize(0, 0);
        content.setPrefSize(0, 0);
        shownWhile(Bindings.isNotEmpty(tabs.getChildren()), tabs);
        getChildren().addAll(shownWhile(Bindings.isEmpty(sheets), head), offline, pending, problem, hint, content);
        styled(this, "station");
        club.requests.onUnanswered(this::askToRepeat);
        WindowKeys.hearWhileShown(this, this::heard);
    }

    /** The first tab is shown to begin with. */
    public Button addTab(String name, Ikon icon, StationScreen screen) {
        Button button = addShortcut(name, icon, () -> {
            club.debouncer.forgetAll();
            select(screen);
        });
        tab.subscribe(shown -> ChoiceButtons.mark(button, screen.equals(shown)));
        if (tab.get() == null) {
            select(screen);
        }
        return button;
    }

    /** A button among the tabs, whose id and message are {@code tab-NAME} and {@code tab.NAME}. */
    public Button addShortcut(String name, Ikon icon, Runnable action) {
        Button button = named("tab-" + name, button(text.get("tab." + name), icon, action));
        tabs.getChildren().add(growing(button));
        return button;
    }

    /** Shows below the tabs, whichever is chosen. */
    public void addBanner(Node banner) {
        head.getChildren().add(banner);
    }

    /** Also closes all sheets. */
    public void select(StationScreen screen) {
        if (!sheets.isEmpty()) {
            club.debouncer.resume();
        }
        sheets.clear();
        tab.set(screen);
        showTop();
    }

    public void open(StationScreen sheet) {
        club.debouncer.forgetTheGone();

        sheetIsNew = true;
        sheets.add(sheet);
        showTop();
    }

    /** Closes a sheet and all above it. Nothing happens if staff have left it already. */
    public void close(Node sheet) {
        int index = sheets.stream().map(StationScreen::view).toList().indexOf(sheet);
        if (index >= 0) {
            sheets.remove(index, sheets.size());
            club.debouncer.resume();
            showTop();
        }
    }

    public void back() {
        if (!sheets.isEmpty()) {
            // A code that led nowhere on this sheet is meant when it is shown on the screen below.
            if (top().equals(scannedOn)) {
                club.debouncer.forgetLast();
            }
            close(top().view());
        }
    }

    /** Says why a scan changes nothing. Unlike a problem it is not red, since the outcome on the screen stands. */
    public void hint(String sentence) {
        hintFading.unsubscribe();
        hintFading =
                club.context.timer().after(HINT_SHOWN, () -> hint.textProperty().set(""));
        hint.textProperty().set(sentence);
    }

    /** A sheet's frame: the way back and the title, above its body. */
    public VBox sheet(String title, Region body) {
        body.setPrefHeight(0);
        return column(row(backButton(), growing(Controls.text(title, "title"))), growing(body));
    }

    /** A screen made into a sheet. */
    public StationScreen framed(String title, StationScreen screen) {
        return new StationScreen(sheet(title, new StackPane(screen.view())), screen.entry(), screen.onScan());
    }

    public Button backButton() {
        return named("back", button(text.get("club.back"), Feather.ARROW_LEFT, this::back));
    }

    /** For a request's answer, which ends the sheet that sent it. */
    public <T> Consumer<T> closing(Node sheet, Consumer<T> then) {
        return answer -> {
            close(sheet);
            then.accept(answer);
        };
    }

    /** Stands where the outcome of a scan will. */
    public Node waiting(Ikon icon, String title, String advice, Node... actions) {
        Node busy = StatusPanel.loading(text.get("club.waiting"));
        Node ready = named("ready", new StatusPanel(NoticeLevel.INFO, icon, title, advice, actions));
        ObservableValue<Boolean> slow = club.requests.slow();
        return styled(new StackPane(shownWhile(slow, busy), shownWhile(slow.map(now -> !now), ready)), "card");
    }

    /** The buttons have the ids {@code confirm-yes} and {@code confirm-no}. */
    public void confirm(Ikon icon, String title, String consequence, String yes, Runnable onYes) {
        ask(NoticeLevel.WARNING, icon, title, consequence, text.get("club.back"), yes, onYes);
    }

    /** Disables a button that sends something while another request is under way. */
    public Button sending(Button button) {
        button.disableProperty().bind(club.requests.underWay());
        return styled(button, "sending");
    }

    /** Captures while its screen is on top. */
    public Region camera(String prompt) {
        CameraView view = new CameraView(camera, text.locale(), prompt, text.get("club.noCamera"), this::scanned);
        view.setPrefSize(0, 0);
        return growing(view);
    }

    /** Left without an answer, the question moves to the bar above the station's screens. */
    private void askToRepeat(RequestRunner.Unanswered lost) {
        PendingAction<?> action = lost.action();
        action.shownInForm.set(true);
        ask(
                NoticeLevel.DANGER,
                Feather.WIFI_OFF,
                text.get("club.unanswered"),
                lost.sentence(),
                text.get("club.later"),
                PendingAction.wording(text.locale()).get("retry"),
                action::send);
        Node question = named("unanswered", top().view());
        question.parentProperty().subscribe((before, now) -> action.shownInForm.set(now != null));
    }

    private void ask(NoticeLevel tone, Ikon icon, String title, String advice, String no, String yes, Runnable onYes) {
        Button agree = button(yes, () -> {
            back();
            onYes.run();
        });
        open(StationScreen.of(new StatusPanel(
                tone,
                icon,
                title,
                advice,
                named("confirm-no", button(no, this::back)),
                named("confirm-yes", sending(primary(agree))))));
    }

    private StationScreen top() {
        return sheets.isEmpty() ? Objects.requireNonNull(tab.get()) : sheets.get(sheets.size() - 1);
    }

    private void showTop() {
        if (!content.getChildren().contains(top().view())) {
            club.requests.problem.set("");
            hint.textProperty().set("");
            typing.reset();
            // Out with the old first: two screens may want the one camera.
            content.getChildren().clear();
            content.getChildren().add(top().view());
            requestFocus();
        }
    }

    private String connectionNews() {
        OfflineMode.State state = club.offline.getValue();
        boolean cutOff = club.context.cutOff().getValue();
        if (state.working()) {
            return text.get(cutOff ? "offline.working" : "offline.reporting", state.waiting());
        }
        return cutOff ? text.get("club.offline") : "";
    }

    /** A camera sees a code many times a second. Only one that comes back into view, with its outcome gone, is worth a word. */
    private void scanned(String code) {
        if (deliver(code) == ScanDebouncer.Sighting.AGAIN
                && !(club.debouncer.isLast(code) && top().equals(scannedOn))) {
            hint(text.get("club.justScanned"));
        }
    }

    private ScanDebouncer.Sighting deliver(String code) {
        Consumer<String> listener = top().onScan();
        ScanDebouncer.Sighting sighting = club.debouncer.note(
                code, listener != null && !club.requests.underWay().getValue());
        if (listener != null && sighting == ScanDebouncer.Sighting.NEW) {
            scannedOn = top();
            hint.textProperty().set("");
            listener.accept(code);
        }
        return sighting;
    }

    /** Unlike a camera, a hand scanner does not try again, and has beeped: a code that is dropped must be reported. */
    private void scannedByHand(String code) {
        if (top().onScan() == null) {
            club.requests.report(text.get("club.notHere"));
        } else if (club.requests.underWay().getValue() && !club.debouncer.isLast(code)) {
            club.requests.report(text.get("club.scanAgain"));
        } else {
            if (sheetIsNew) {
                club.debouncer.forgetAll();
            } else {
                club.debouncer.forgetAllButLast();
            }
            sheetIsNew = false;
            if (deliver(code) != ScanDebouncer.Sighting.NEW) {
                hint(text.get("club.justScanned"));
            }
        }
    }

    private void heard(KeyEvent key) {
        TextEntry entry = top().entry();
        if (key.getEventType() == KeyEvent.KEY_TYPED) {
            key.getCharacter()
                    .chars()
                    .filter(letter -> !Character.isISOControl(letter))
                    .forEach(letter -> typing.typed((char) letter, entry));
        } else if (key.getEventType() == KeyEvent.KEY_PRESSED && pressed(key.getCode(), entry)) {
            key.consume();
        }
    }

    /** Whether the key is used up. A scanner's Enter, Tab or Space must not press the button that was tapped last. */
    private boolean pressed(KeyCode key, @Nullable TextEntry entry) {
        boolean midLine = typing.isMidLine();
        switch (key) {
            case ENTER, TAB -> typing.enter(entry);
            case ESCAPE -> back();
            case BACK_SPACE -> {
                typing.reset();
                if (entry != null) {
                    entry.erase();
                }
            }
            default -> {}
        }
        return key == KeyCode.ENTER
                || (midLine && key == KeyCode.TAB)
                || (key == KeyCode.SPACE && (midLine || entry != null));
    }
}
