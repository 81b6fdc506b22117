package de.lokaltreu.admin.stamps.campaign;

import de.lokaltreu.admin.look.LookDraft;
import de.lokaltreu.admin.look.PreviewCard;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.stamps.CampaignTerms;
import de.lokaltreu.desktop.look.Controls;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Label;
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

        Label promise = Controls.named("preview-promise", Controls.text("", "promise"));
        promise.textProperty()
                .bind(Bindings.createStringBinding(() -> promise(ui, terms.terms()), terms.stamps, terms.reward));
        terms.stamps.subscribe(count -> draw(count.intValue()));

        Node card = PreviewCard.of(ui, look, stamps, promise);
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
