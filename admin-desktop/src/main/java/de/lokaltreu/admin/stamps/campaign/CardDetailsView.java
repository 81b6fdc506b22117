package de.lokaltreu.admin.stamps.campaign;

import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.RemoteView;
import de.lokaltreu.admin.widgets.SaveBar;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.stamps.CardDetails;
import de.lokaltreu.api.stamps.CardSymbol;
import de.lokaltreu.api.stamps.ShopBreak;
import de.lokaltreu.desktop.look.CardSymbolIcon;
import de.lokaltreu.desktop.look.Controls;
import javafx.beans.binding.BooleanBinding;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What the card shows of the shop, beside a preview. */
public final class CardDetailsView extends StackPane {
    private final Ui ui;
    private final CardDetailsModel model;

    public CardDetailsView(ScreenContext context) {
        ui = context.ui();
        model = new CardDetailsModel(context.shop(), context.scope());
        context.unsaved().bind(model.editing.changed);
        VBox form = Layouts.column(
                ui.errorOf(model.editing.submission),
                Layouts.sheet(
                        ui.field("cardDetails.symbol", symbols()),
                        ui.field("cardDetails.photo", photo()),
                        ui.errorOf(model.photoChange)),
                Layouts.sheet(
                        ui.paragraphField("cardDetails.hours", model.openingHours, CardDetails.MAX_HOURS),
                        ui.textField("cardDetails.phone", model.phone, CardDetails.MAX_PHONE),
                        ui.textField("cardDetails.booking", model.bookingUrl, CardDetails.MAX_URL)),
                shopBreak());
        HBox body = new HBox(
                32,
                Layouts.grown(form),
                CardPreview.of(context, model.stored.rules(), model.details, model.stored.photo));
        getChildren()
                .add(Layouts.page(
                        ui,
                        "cardDetails",
                        new RemoteView(ui, model.editing.stored, body),
                        new SaveBar(ui, model.editing, model::save)));
    }

    private Node symbols() {
        FlowPane choices = Layouts.flow();
        for (CardSymbol symbol : CardSymbol.values()) {
            Button choice = Controls.styled(
                    ui.button(Ui.keyOf("symbol", symbol), () -> model.symbol.set(symbol)), "symbol-choice");
            choice.setGraphic(new CardSymbolIcon(symbol, 24));
            Ui.iconOnly(choice);
            model.symbol.subscribe(
                    chosen -> choice.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), chosen == symbol));
            choices.getChildren().add(choice);
        }
        return choices;
    }

    private Node photo() {
        Button choose = ui.button(
                "cardDetails.photo.choose",
                Feather.IMAGE,
                () -> ui.files().picture().get().ifPresent(model::choosePhoto));
        return Layouts.flow(
                choose,
                Controls.shownWhile(
                        model.stored.photo.isNotNull(),
                        ui.quiet("cardDetails.photo.remove", Feather.TRASH_2, model::removePhoto)));
    }

    private Node shopBreak() {
        BooleanBinding chosen = model.breakFrom.isNotNull().or(model.breakTo.isNotNull());
        return Layouts.sheet(
                Layouts.setting(ui, "cardDetails.break"),
                Layouts.columns(
                        ui.field("cardDetails.break.from", Inputs.day(ui, model.breakFrom)),
                        ui.field("cardDetails.break.to", Inputs.day(ui, model.breakTo))),
                Controls.shownWhile(
                        chosen, ui.textField("cardDetails.break.words", model.breakText, ShopBreak.MAX_TEXT)),
                Controls.shownWhile(chosen, ui.quiet("cardDetails.break.remove", Feather.X, model::removeBreak)));
    }
}
