package de.lokaltreu.admin.stamps.campaign;

import de.lokaltreu.admin.look.LookDraft;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.LogoBadge;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.stamps.CampaignTerms;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.Theme;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The card as a customer will see it, following every keystroke. */
public final class CardPreview extends VBox {
    private static final double STAMPS_WIDTH = 290;

    private final TilePane stamps = Controls.styled(new TilePane(), "stamps");

    public CardPreview(Ui ui, LookDraft look, TermsDraft terms) {
        ObservableValue<String> name =
                look.name.map(typed -> typed.isBlank() ? ui.text("preview.name") : typed.strip());
        Label shopName = Controls.named("preview-name", Controls.text(""));
        shopName.textProperty().bind(name);
        HBox head = Controls.styled(new HBox(new LogoBadge(name, look.logo, 48), Layouts.grown(shopName)), "head");

        Label promise = Controls.named("preview-promise", Controls.text("", "promise"));
        promise.textProperty()
                .bind(Bindings.createStringBinding(() -> promise(ui, terms.terms()), terms.stamps, terms.reward));
        terms.stamps.subscribe(count -> draw(count.intValue()));

        VBox card = Controls.named("preview", Controls.styled(new VBox(head, stamps, promise), "stamp-card"));
        look.colour.subscribe(hex -> Theme.accent(card, hex));
        getChildren().addAll(card, ui.label("preview.caption", "muted", "hint"));
        getStyleClass().add("card-preview");
    }

    private static String promise(Ui ui, CampaignTerms terms) {
        String reward = terms.rewardLabel().isEmpty() ? ui.text("preview.reward") : terms.rewardLabel();
        return ui.text("preview.promise", terms.stampsRequired(), reward);
    }

    private void draw(int count) {
        int columns = count <= 5
                ? count
                : count == 6 || count == 9 ? 3 : count <= 8 || count == 12 ? 4 : count <= 20 ? 5 : 10;
        double cell = Math.floor(STAMPS_WIDTH / Math.max(columns, 4));
        stamps.setPrefColumns(columns);
        stamps.setPrefTileWidth(cell);
        stamps.setPrefTileHeight(cell);
        stamps.setMaxWidth(USE_PREF_SIZE);
        stamps.getChildren()
                .setAll(IntStream.rangeClosed(1, count)
                        .mapToObj(place -> stamp(place, count, cell))
                        .toList());
    }

    /** The first few are stamped, to show the colour, and the last is the reward. */
    private static Node stamp(int place, int count, double cell) {
        boolean stamped = place < count && place <= Math.max(1, count * 2 / 5);
        StackPane stamp = Controls.styled(new StackPane(new Circle(cell * 0.41)), "stamp");
        if (stamped || place == count) {
            FontIcon icon = new FontIcon(stamped ? Feather.CHECK : Feather.GIFT);
            icon.setScaleX(cell / 58);
            icon.setScaleY(cell / 58);
            icon.setRotate(stamped ? place * 37 % 25 - 12 : 0);
            stamp.getChildren().add(icon);
            stamp.getStyleClass().add(stamped ? "stamped" : "gift");
        }
        return stamp;
    }
}
