package de.lokaltreu.admin.shell;

import de.lokaltreu.admin.look.LookDraft;
import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.client.Background;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;

/** An area's part of the wizard: one step of its own after the account, the preview, and what to do first. */
public interface AreaSetup {
    /** The step has this message, {@code key.title} and {@code key.lead}. */
    String stepKey();

    Node preview(Ui ui, LookDraft look);

    List<Node> fields(Ui ui);

    Change<?> saving(ApiClient api);

    /** Fills the step with what an interrupted wizard has saved. */
    void resume(ApiClient api, Background background);

    Node firstActions(Ui ui, Consumer<Destination> goTo);
}
