package de.lokaltreu.acceptance.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.javafx.tk.Toolkit;
import de.lokaltreu.desktop.client.PendingAction;
import de.lokaltreu.desktop.client.PendingActions;
import de.lokaltreu.desktop.look.TapGuard;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import org.awaitility.core.ConditionTimeoutException;
import org.jspecify.annotations.Nullable;
import org.testfx.api.FxRobot;
import org.testfx.robot.BaseRobot;
import org.testfx.util.WaitForAsyncUtils;

/**
 * One app's window, worked by TestFX's robot. Several may be open: each comes to the front before it is touched.
 *
 * <p>A query is {@code #id}, {@code .style-class} or a control's whole text. Each action waits for its target.
 */
public final class AppWindow implements AutoCloseable {
    private static final int SCREEN_WIDTH = 1920;

    private final Stage stage;
    private final BaseRobot hands = new FxRobot().robotContext().getBaseRobot();

    private final AtomicLong nanos = new AtomicLong();
    private volatile boolean timeStands;
    private volatile boolean stopAtNextPress;
    private volatile @Nullable Point2D lastButtonSpot;
    private volatile BooleanSupplier sending = () -> false;

    private AppWindow(Stage stage) {
        this.stage = stage;
        // Each tap is a deliberate one, long after the one before, unless a test says otherwise.
        Fx.run(() -> TapGuard.useTime(stage.getScene(), () -> nanos.addAndGet(timeStands ? 0 : 2_000_000_000L)));
        // After the guard's own filter, which has just read the time.
        Fx.run(() -> stage.getScene()
                .addEventFilter(
                        MouseEvent.ANY,
                        event -> timeStands |= stopAtNextPress && event.getEventType() == MouseEvent.MOUSE_PRESSED));
    }

    /** Runs {@code app} on the UI thread, to give the stage its scene. */
    public static AppWindow openLeft(int width, int height, Consumer<Stage> app) {
        return open(0, width, height, app);
    }

    public static AppWindow openRight(int width, int height, Consumer<Stage> app) {
        return open(SCREEN_WIDTH - width, width, height, app);
    }

    private static AppWindow open(int x, int width, int height, Consumer<Stage> app) {
        Stage stage = Fx.get(() -> {
            Stage opened = new Stage();
            opened.setX(x);
            opened.setY(0);
            opened.setWidth(width);
            opened.setHeight(height);
            app.accept(opened);
            opened.show();
            return opened;
        });
        AppWindow window = new AppWindow(stage);
        window.resize(width, height);
        BadConditions.current().ifPresent(bad -> bad.watch(window));
        return window;
    }

    public Stage stage() {
        return stage;
    }

    public void resize(int width, int height) {
        Fx.run(() -> {
            // The headless screen cannot draw a window that hangs over its edge.
            stage.setX(Math.min(stage.getX(), SCREEN_WIDTH - width));
            stage.setY(0);
            stage.setWidth(width);
            stage.setHeight(height);
        });
        Fx.await()
                .until(() -> Fx.get(() ->
                        stage.getScene().getWidth() == width && stage.getScene().getHeight() == height));
    }

    /** {@code actions} gives the app's pending actions, where it has any, on the UI thread. */
    public void follow(Supplier<Optional<PendingActions>> actions) {
        sending = () -> Fx.get(() -> actions.get().stream()
                .flatMap(all -> all.unseen().stream())
                .anyMatch(action -> action.is(PendingAction.State.SENDING)));
    }

    /** The counter and the pairing have a screen for it, and no pending action that this could follow. */
    boolean isSending() {
        return sending.getAsBoolean()
                || Fx.get(() -> Stream.of("#checking", "#pairing-under-way")
                        .anyMatch(id -> stage.getScene().lookup(id) != null));
    }

    public void click(String query) {
        BadConditions.current().ifPresentOrElse(bad -> clickTwice(query, bad), () -> clickOnce(query));
    }

    /** The second tap comes once the first has had its whole effect, when most has moved under the finger. */
    private void clickTwice(String query, BadConditions bad) {
        stopAtNextPress = true;
        try {
            clickOnce(query);

            bad.retryUntilAnswered();
            Point2D spot = lastButtonSpot;
            if (spot != null && Fx.get(stage::isShowing)) {
                int changes = bad.cutter.changesSeen();
                tapAt(spot);
                bad.retryUntilAnswered();
                assertThat(bad.cutter.changesSeen())
                        .as("changes after a second tap on %s", query)
                        .isEqualTo(changes);
            }
        } finally {
            stopAtNextPress = false;
            timeStands = false;
        }
    }

    private void clickOnce(String query) {
        toFront();
        Fx.await().untilAsserted(() -> {
            Optional<BooleanSupplier> missed = Fx.get(() -> tryClick(query));
            assertThat(missed)
                    .as(() -> "an enabled " + query + " among " + texts())
                    .isPresent();
            settle();
            assertThat(Fx.get(missed.get()::getAsBoolean))
                    .as("the tap has missed %s", query)
                    .isFalse();
        });
    }

    /** All of it happens within one moment for the app, as a double tap does, however slow this machine is. */
    public void withinAMoment(Runnable steps) {
        // What has moved up to now must have been noticed while time still passed.
        Fx.pulse();
        nanos.addAndGet(2_000_000_000L);
        timeStands = true;
        try {
            steps.run();
        } finally {
            timeStands = false;
        }
    }

    /** Taps the target, waits for what that brings, and taps the same spot again, all within a moment. */
    public void doubleTap(String query, Runnable inBetween) {
        await(query);
        withinAMoment(() -> {
            Point2D spot = centreOf(query);
            click(query);
            inBetween.run();
            tapAt(spot);
        });
    }

    public Point2D centreOf(String query) {
        return read(query, Node.class, AppWindow::centreOf);
    }

    /** Taps whatever is at this point of the screen. */
    public void tapAt(Point2D spot) {
        Fx.pulse();
        toFront();
        Fx.run(() -> tap(spot));
        settle();
    }

    private static Point2D centreOf(Node node) {
        Bounds bounds = node.localToScreen(node.getLayoutBounds());
        return new Point2D(bounds.getCenterX(), bounds.getCenterY());
    }

    private void tap(Point2D spot) {
        hands.moveMouse(spot);
        hands.pressMouse(MouseButton.PRIMARY);
        hands.releaseMouse(MouseButton.PRIMARY);
    }

    private Optional<BooleanSupplier> tryClick(String query) {
        Optional<Node> target = VisibleNodes.findEnabled(stage.getScene(), query);
        target.ifPresent(this::scrollTo);
        lastButtonSpot = target.filter(
                        node -> (node instanceof ButtonBase || node.getAccessibleRole() == AccessibleRole.BUTTON)
                                && !TapGuard.isRepeatable(node))
                .map(AppWindow::centreOf)
                .orElse(null);
        return target.map(this::tapAndWatch);
    }

    /** The result tells whether a button was moved or drawn anew while the tap was on its way, so that it missed. */
    private BooleanSupplier tapAndWatch(Node target) {
        Point2D spot = centreOf(target);
        AtomicBoolean fired = new AtomicBoolean();
        target.addEventFilter(ActionEvent.ACTION, action -> fired.set(true));
        tap(spot);
        return () -> target instanceof ButtonBase
                && !timeStands
                && !fired.get()
                && (target.getScene() == null || !centreOf(target).equals(spot));
    }

    /** As a person does to reach what lies beyond the edge of a page. */
    private void scrollTo(Node target) {
        for (Node above = target.getParent(); above != null; above = above.getParent()) {
            if (above instanceof ScrollPane page
                    && !page.localToScreen(page.getLayoutBounds()).contains(centreOf(target))) {
                double hidden = page.getContent().getLayoutBounds().getHeight()
                        - page.getViewportBounds().getHeight();
                if (hidden > 0) {
                    page.setVvalue(page.getVvalue()
                            + (centreOf(target).getY() - centreOf(page).getY()) / hidden);
                    page.layout();
                }
            }
        }
    }

    /** Sends the characters to whatever has the focus, as fast as a hand scanner does. */
    public void type(String text) {
        toFront();
        // Until then the focus may lie on a node that has left the scene.
        Fx.pulse();
        text.codePoints()
                .forEach(letter -> hands.typeKeyboard(stage.getScene(), KeyCode.UNDEFINED, Character.toString(letter)));
        settle();
    }

    /** Replaces what a text field holds. */
    public void fill(String query, String text) {
        click(query);
        Fx.await().until(() -> Fx.get(() -> stage.getScene().getFocusOwner() instanceof TextInputControl));
        Fx.run(() -> ((TextInputControl) stage.getScene().getFocusOwner()).clear());
        type(text);
    }

    /** Presses the keys together, such as Shift and Tab. */
    public void press(KeyCode... keys) {
        toFront();
        List<KeyCode> pressed = Stream.of(keys)
                .map(key -> key == KeyCode.SHORTCUT ? Toolkit.getToolkit().getPlatformShortcutKey() : key)
                .toList();
        pressed.forEach(hands::pressKeyboard);
        settle();
        for (int last = pressed.size() - 1; last >= 0; last--) {
            hands.releaseKeyboard(pressed.get(last));
        }
        settle();
    }

    public List<String> texts() {
        return Fx.get(() -> VisibleNodes.texts(stage.getScene()));
    }

    public boolean shows(String query) {
        return Fx.get(() -> VisibleNodes.find(stage.getScene(), query).isPresent());
    }

    /** Waits until some visible text contains this one. */
    public void awaitText(String part) {
        Fx.await().untilAsserted(() -> assertThat(texts()).anyMatch(text -> text.contains(part), part));
    }

    public void await(String query) {
        read(query, Node.class, node -> node);
    }

    public void awaitGone(String query) {
        Fx.await().alias(query + " is gone").until(() -> !shows(query));
    }

    /** Waits for a node and asks it something on the UI thread. */
    public <N, T> T read(String query, Class<N> type, Function<N, T> question) {
        try {
            return Fx.await()
                    .until(
                            () -> Fx.get(() -> VisibleNodes.find(stage.getScene(), query)
                                    .map(type::cast)
                                    .map(question)),
                            Optional::isPresent)
                    .orElseThrow();
        } catch (ConditionTimeoutException e) {
            throw new AssertionError("No " + query + " in a window that says " + texts(), e);
        }
    }

    /** The texts that reach beyond the window's edge or end in an ellipsis that the layout put there. */
    public List<String> textsCutOff() {
        return Fx.get(() -> VisibleNodes.textsCutOff(stage.getScene()));
    }

    /** For a page that goes on beneath the window's edge. */
    public List<String> textsCutOffDespiteScrolling() {
        return Fx.get(() -> VisibleNodes.textsCutOffDespiteScrolling(stage.getScene()));
    }

    /** The texts that lie on top of another, as they do where a layout has run out of room. */
    public List<String> textsOverlapping() {
        return Fx.get(() -> VisibleNodes.textsOverlapping(stage.getScene()));
    }

    public BufferedImage picture() {
        return Screenshots.of(Fx.get(() -> stage.getScene().snapshot(null)));
    }

    /** The part of the window that a node covers, as a camera held close to it sees it. */
    public BufferedImage pictureOf(String query) {
        Bounds part = read(query, Node.class, node -> node.localToScene(node.getLayoutBounds()));
        return picture()
                .getSubimage((int) part.getMinX(), (int) part.getMinY(), (int) part.getWidth(), (int) part.getHeight());
    }

    /** Saves {@code common/acceptance/target/screenshots/NAME.png}, but only under {@code -Dlokaltreu.screenshots}. */
    public void screenshot(String name) {
        if (System.getProperty("lokaltreu.screenshots") != null) {
            Screenshots.save(picture(), name);
        }
    }

    /** Gives the texts that are out of place, and leaves a screenshot in any case if there are some. */
    public List<String> inspect(String name, Function<AppWindow, List<String>> misplaced) {
        List<String> found = misplaced.apply(this);
        if (found.isEmpty()) {
            screenshot(name);
        } else {
            Screenshots.save(picture(), name);
        }
        return found;
    }

    /** Waits for a QR code and decodes it from the window's pixels. */
    public String readQr() {
        await(".qr");
        return Fx.await()
                .alias("a readable QR code")
                .until(() -> Screenshots.readQr(picture()), Optional::isPresent)
                .orElseThrow();
    }

    private void toFront() {
        // Monocle hands all input to the focused window, wherever the pointer is.
        Fx.await()
                .until(() -> Fx.get(() -> {
                    stage.toFront();
                    stage.requestFocus();
                    return stage.isFocused();
                }));
    }

    /** Input reaches a control through a few turns of the event queue. */
    private static void settle() {
        for (int turn = 0; turn < 4; turn++) {
            Fx.run(() -> {});
        }
        Fx.pulse();
    }

    /** Also fails the test for any exception that the app left uncaught. */
    @Override
    public void close() {
        Fx.run(stage::close);
        try {
            WaitForAsyncUtils.checkException();
        } catch (Throwable uncaught) {
            throw new AssertionError("The app left an exception uncaught", uncaught);
        }
    }
}
