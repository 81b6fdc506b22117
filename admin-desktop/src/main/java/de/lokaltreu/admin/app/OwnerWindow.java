package de.lokaltreu.admin.app;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.admin.lock.LockLayer;
import de.lokaltreu.admin.manual.Manual;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.widgets.Focus;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.tenants.Tenant;
import de.lokaltreu.desktop.client.Background;
import de.lokaltreu.desktop.client.PendingActions;
import de.lokaltreu.desktop.client.UiTimer;
import de.lokaltreu.desktop.look.AppIcon;
import de.lokaltreu.desktop.look.ConfirmationPrompt;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.DialogHost;
import de.lokaltreu.desktop.look.NoticeLevel;
import de.lokaltreu.desktop.look.StatusPanel;
import de.lokaltreu.desktop.look.TapGuard;
import de.lokaltreu.desktop.look.Theme;
import de.lokaltreu.desktop.text.MessageBundle;
import java.time.Clock;
import java.time.InstantSource;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The one window. Whatever it shows has a scope, which ends when the next thing is shown. */
final class OwnerWindow implements AutoCloseable {
    private final Stage stage;
    private final StackPane content = new StackPane();
    private final DialogHost dialogs = new DialogHost(content);
    private final Background background = Background.forJavaFx();
    private final UiTimer timer = new UiTimer(InstantSource.system());
    private final Subscription ticking = timer.start(background);
    private final HostSystem host;
    private final PendingActions pendingActions;
    private final LockLayer lockLayer;
    private @Nullable Consumer<Runnable> closingQuestion;
    private MessageBundle messages;
    private Scope scope;

    OwnerWindow(Stage stage, MessageBundle messages, HostSystem host, Clock clock) {
        this.stage = stage;
        this.messages = messages;
        this.host = host;
        pendingActions = new PendingActions(background, clock);
        scope = new Scope(messages, background, timer, pendingActions);
        // The lock has pending actions of its own, so that it neither shows nor repeats one of the owner's.
        lockLayer = new LockLayer(
                dialogs,
                this::ui,
                () -> new Scope(scope.messages(), background, timer, new PendingActions(background, clock)));
        stage.setOnCloseRequest(this::askBeforeClosing);
        Scene scene = new Scene(lockLayer);
        Theme.apply(scene);
        TapGuard.install(scene);
        scene.getStylesheets().add(Theme.stylesheet(OwnerWindow.class, "owner.css"));
        scene.getStylesheets().add(Theme.stylesheet(OwnerWindow.class, "hosting.css"));
        scene.getStylesheets().add(Theme.stylesheet(OwnerWindow.class, "community.css"));
        scene.getStylesheets().add(Theme.stylesheet(OwnerWindow.class, "club.css"));
        scene.getStylesheets().add(Theme.stylesheet(OwnerWindow.class, "cashbox.css"));
        stage.setScene(scene);
        AppIcon.addTo(stage);
    }

    Ui ui() {
        MessageBundle messages = scope.messages();
        dialogs.askBeforeDiscarding(() -> new ConfirmationPrompt(
                messages.get("leave.title"),
                messages.get("leave.text"),
                messages.get("leave.yes"),
                messages.get("leave.goOn"),
                true));
        return new Ui(messages, dialogs, files().access());
    }

    WindowFiles files() {
        return new WindowFiles(host, messages, lockLayer::isLocked);
    }

    LockLayer lockLayer() {
        return lockLayer;
    }

    /** Holds from the next screen on. */
    void speak(MessageBundle language) {
        messages = language;
    }

    void show(Function<Scope, Node> screen) {
        show(UnaryOperator.identity(), screen);
    }

    void show(UnaryOperator<MessageBundle> wording, Function<Scope, Node> screen) {
        scope.close();
        dialogs.close();
        closingQuestion = null;
        stage.setTitle(messages.get("app.name"));
        Theme.accent(stage.getScene(), Tenant.DEFAULT_ACCENT);
        scope = new Scope(wording.apply(messages), background, timer, pendingActions);
        content.getChildren().setAll(screen.apply(scope));
        Focus.first(content);
    }

    /** Shows the message with this key while the work is under way. */
    <T> void showWhile(String key, Callable<T> work, Consumer<T> done, Consumer<Exception> failed) {
        show(waiting -> Controls.named("waiting", StatusPanel.loading(messages.get(key))));
        scope.background().run(work, done, failed);
    }

    void showFailure(String titleKey, Exception cause, Node... actions) {
        String sentence = UserFacingException.sentence(cause, messages);
        show(failure -> Controls.named(
                "failure",
                new StatusPanel(
                        NoticeLevel.WARNING,
                        Feather.CLOUD_OFF,
                        messages.get(titleKey),
                        sentence,
                        Stream.concat(
                                        Stream.of(actions),
                                        Stream.of(ui().quiet(
                                                        "manual",
                                                        Feather.HELP_CIRCLE,
                                                        () -> Manual.open(ui(), failure, "failure"))))
                                .toArray(Node[]::new))));
    }

    void applyLook(Tenant shop) {
        stage.setTitle(messages.get("app.title", shop.name()));
        Theme.accent(stage.getScene(), shop.accentColor());
    }

    /** Until the next screen, closing is up to {@code question}, which gets the action that does it. */
    void beforeClosing(Consumer<Runnable> question) {
        closingQuestion = question;
    }

    void forgetPendingActions() {
        pendingActions.dismissAll();
    }

    PendingActions pendingActions() {
        return pendingActions;
    }

    void hide() {
        stage.hide();
    }

    @Override
    public void close() {
        scope.close();
        ticking.unsubscribe();
        background.close();
    }

    private void askBeforeClosing(WindowEvent request) {
        Consumer<Runnable> question = lockLayer.isLocked() ? lockLayer::askBeforeClosing : closingQuestion;
        if (question != null) {
            request.consume();
            question.accept(this::hide);
        }
    }
}
