package de.lokaltreu.admin.widgets;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.admin.state.RemoteValue;
import de.lokaltreu.desktop.client.Unreachable;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import de.lokaltreu.desktop.look.StatusPanel;
import java.util.List;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.control.Button;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Shows its content once the server has answered, and before that a spinner or the failure. */
public final class RemoteView extends VBox {
    public RemoteView(Ui ui, RemoteValue<?> remote, Region content) {
        BooleanBinding missing = remote.value().isNull();
        BooleanBinding failed = remote.failure().isNotNull();
        StackPane failure = new StackPane();
        NoticeBox outdated = new NoticeBox(NoticeLevel.WARNING, "");
        remote.failure().subscribe(cause -> {
            String sentence = cause == null ? "" : UserFacingException.sentence(cause, ui.messages());
            // The window's banner already says when the server is away.
            outdated.textProperty().set(missing.get() || cause instanceof Unreachable ? "" : sentence);
            if (!sentence.equals(failure.getUserData())) {
                failure.setUserData(sentence);
                Button retry = ui.button("retry", Feather.REFRESH_CW, remote::reload);
                failure.getChildren()
                        .setAll(new StatusPanel(
                                NoticeLevel.WARNING, Feather.CLOUD_OFF, ui.text("load.failed"), sentence, retry));
            }
        });
        List<Region> states = List.of(
                Controls.shownWhile(missing.and(failed.not()), StatusPanel.loading(ui.text("load.pending"))),
                Controls.shownWhile(missing.and(failed), failure),
                Controls.shownWhile(missing.not(), content));
        states.forEach(state -> setVgrow(state, Priority.ALWAYS));
        getChildren().add(outdated);
        getChildren().addAll(states);
        getStyleClass().add("stack");
    }
}
