package de.lokaltreu.admin.stamps.cards;

import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.widgets.DownloadView;
import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.desktop.camera.Camera;
import de.lokaltreu.desktop.camera.CameraView;
import de.lokaltreu.desktop.look.Controls;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Finds a card by its number, a hand scanner or the camera, and shows it beneath. */
final class FindCardPanel extends VBox {
    private final ScreenContext context;
    private final Ui ui;
    private final FindCardModel model;
    private @Nullable Scope cardScope;

    FindCardPanel(ScreenContext context, DownloadView downloads) {
        this.context = context;
        ui = context.ui();
        model = new FindCardModel(context.shop(), context.scope());
        TextField number = Inputs.limited(new TextField(), model.typed, 60);
        Button find = ui.button("cards.find.submit", Feather.SEARCH, () -> model.find(model.typed.get()));
        number.setOnAction(enter -> model.find(model.typed.get()));
        HBox row = Layouts.row(
                ui.field("cards.find.number", number), find, ui.quiet("cards.find.scan", Feather.CAMERA, this::scan));
        row.setAlignment(Pos.BOTTOM_LEFT);
        VBox found = new VBox();
        model.number.subscribe(present -> {
            if (cardScope != null) {
                cardScope.close();
            }
            cardScope = context.scope().child();
            found.getChildren()
                    .setAll(
                            present == null
                                    ? List.of()
                                    : List.of(new FoundCardView(context, cardScope, present, downloads)));
        });
        getChildren()
                .addAll(
                        Layouts.setting(ui, "cards.find"),
                        row,
                        ui.errorOf(model.finding),
                        downloads,
                        Controls.shownWhile(model.number.isNotNull(), found));
        getStyleClass().add("sheet");
    }

    private void scan() {
        Camera camera = new Camera(context.scope().background());
        CameraView view = new CameraView(
                camera, ui.messages().locale(), ui.text("cards.find.prompt"), ui.text("cards.find.noCamera"), text -> {
                    if (model.isCardCode(text)) {
                        ui.dialogs().close();
                        model.find(text);
                    }
                });
        view.setPrefHeight(340);
        ui.dialogs().show(ui.text("cards.find"), view, ui.cancel());
        ui.dialogs().onClose(camera::close);
    }
}
