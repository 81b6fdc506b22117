package de.lokaltreu.admin.stamps.cards;

import de.lokaltreu.admin.shell.Destination;
import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.state.Download;
import de.lokaltreu.admin.state.RemoteValue;
import de.lokaltreu.admin.state.TimeFormatter;
import de.lokaltreu.admin.widgets.DetailsPane;
import de.lokaltreu.admin.widgets.DownloadView;
import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.stamps.CardNumber;
import de.lokaltreu.api.stamps.HandOver;
import de.lokaltreu.api.stamps.RefusedStamps;
import de.lokaltreu.desktop.look.Controls;
import java.util.List;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Spinner;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Finds a card, prints paper cards, and lists refused stamps and hand-overs. */
public final class CardsView extends StackPane {
    public static final Destination OPEN = new Destination("cards");

    private final Ui ui;
    private final TimeFormatter times;
    private final CardsModel model;

    public CardsView(ScreenContext context) {
        ui = context.ui();
        times = context.times();
        model = new CardsModel(context.shop(), context.scope());
        getChildren()
                .add(Layouts.page(
                        ui,
                        "cards",
                        Layouts.column(
                                ui.errorOf(model.deciding),
                                listed("cards.refused", model.refused, this::refusedRow),
                                new FindCardPanel(context, printing(context)),
                                paper(printing(context)),
                                listed("cards.handOvers", model.handOvers, this::handOverRow))));
    }

    private DownloadView printing(ScreenContext context) {
        return DownloadView.forPrinting(ui, new Download(context.shop(), context.scope()));
    }

    private Node paper(DownloadView downloads) {
        Spinner<Integer> sheets = Inputs.stepper(model.sheets, CardsModel.MOST_SHEETS);
        Button print = Controls.primary(ui.button("cards.paper.print", Feather.PRINTER, () -> {
            int wanted = model.sheets.get();
            downloads.save(ui.text("cards.paper.file"), api -> CardsModel.printBlanks(api, wanted));
        }));
        HBox row = Layouts.row(ui.field("cards.paper.sheets", sheets), print);
        row.setAlignment(Pos.BOTTOM_LEFT);
        return Layouts.sheet(Layouts.setting(ui, "cards.paper"), row, downloads);
    }

    /** It takes no room while it is empty, as it is in most shops on most days. */
    private <T> Node listed(String key, RemoteValue<List<T>> items, Function<T, Node> row) {
        VBox sheet = Layouts.sheet();
        items.onValue(present -> {
            sheet.getChildren().setAll(Layouts.setting(ui, key));
            present.stream().map(row).forEach(sheet.getChildren()::add);
        });
        return Controls.shownWhile(
                items.value().map(present -> !present.isEmpty()).orElse(false),
                Controls.named(key.replace('.', '-'), sheet));
    }

    private Node refusedRow(RefusedStamps stamps) {
        String number = stamps.cardNumber();
        String what = number == null
                ? ui.text("cards.refused.unknownCard", stamps.stamps())
                : ui.text("cards.refused.what", stamps.stamps(), CardNumber.readable(number));
        String reasonKey = "cards.refused.reason." + stamps.reason();
        String about = DetailsPane.line(
                times.spoken(stamps.givenAt()),
                stamps.deviceName(),
                ui.text(ui.messages().has(reasonKey) ? reasonKey : "cards.refused.reason.other"));
        Button discard = ui.quiet(
                "cards.refused.discard",
                Feather.X,
                () -> ui.confirm("cards.refused.discard", true, () -> model.discard(stamps), what));
        Button book = ui.quiet(
                "cards.refused.book",
                Feather.CHECK,
                () -> ui.confirm("cards.refused.book", false, () -> model.book(stamps), what));
        return Layouts.setting(what, Controls.text(about, "muted"), Layouts.shownIf(number != null, book), discard);
    }

    private Node handOverRow(HandOver handOver) {
        String card = ui.text("cards.number", CardNumber.readable(handOver.cardNumber()));
        Node action = handOver.reversedAt() != null
                ? Layouts.pill(ui.text("cards.handOvers.reversed"), "tone-warning")
                : ui.quiet(
                        "cards.handOvers.reverse",
                        Feather.ROTATE_CCW,
                        () -> ui.confirm("cards.handOvers.reverse", true, () -> model.reverse(handOver), card));
        return Layouts.setting(
                card,
                Controls.text(DetailsPane.line(times.spoken(handOver.at()), handOver.deviceName()), "muted"),
                action);
    }
}
