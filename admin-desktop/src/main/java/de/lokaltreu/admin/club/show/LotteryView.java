package de.lokaltreu.admin.club.show;

import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.InputValues;
import de.lokaltreu.admin.state.RemoteValue;
import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.RemoteView;
import de.lokaltreu.admin.widgets.RowList;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.show.Desk;
import de.lokaltreu.api.club.show.NewDraw;
import de.lokaltreu.api.club.show.PrizeCode;
import de.lokaltreu.api.club.show.Show;
import de.lokaltreu.api.club.show.ShowRoutes;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** Tonight's party numbers, with the DJ's draw and the bar's handing out of prizes. */
public final class LotteryView extends StackPane {
    private static final int MOST_WINNERS = 20;

    private final ScreenContext context;
    private final Ui ui;
    private final ApiClient api;
    private final RemoteValue<Desk> desk;
    private final NoticeBox news = Controls.named("lottery-news", new NoticeBox(NoticeLevel.SUCCESS, ""));

    public LotteryView(ScreenContext context) {
        this.context = context;
        ui = context.ui();
        ApiClient client = context.shop().api();
        api = client;
        desk = context.shop()
                .watchCalmly(
                        context.scope(),
                        () -> client.call(ShowRoutes.DESK),
                        ClubLiveEvent.PARTY_CHANGED,
                        ClubLiveEvent.DOOR_CHANGED,
                        ClubLiveEvent.PRODUCT_CHANGED);
        // A pick runs out with the clock, not with an event.
        context.scope().every(Duration.ofSeconds(30), desk::reload);
        RowList<Desk.PartyNumber> numbers = new RowList<>(this::row, new StackPane());
        desk.onValue(now -> numbers.show(now.numbers()));
        getChildren()
                .add(Layouts.page(
                        ui,
                        "lottery",
                        Layouts.column(news, Layouts.grown(new RemoteView(ui, desk, Layouts.sheet(numbers)))),
                        ui.button("lottery.redeem", Feather.MAXIMIZE, this::askForCode),
                        Controls.primary(ui.button("lottery.draw", Feather.AWARD, this::askToDraw))));
    }

    private Node row(Desk.PartyNumber party) {
        return Controls.styled(
                Layouts.row(Layouts.entry(
                        ui.text("lottery.number", party.number()),
                        ui.text("lottery.active", party.active(), party.adults()))),
                "compact");
    }

    private void askToDraw() {
        Desk now = Objects.requireNonNullElse(desk.value().get(), new Desk(List.of(), List.of()));
        List<Integer> numbers =
                now.numbers().stream().map(Desk.PartyNumber::number).toList();
        ObjectProperty<Optional<Desk.PrizeProduct>> product = new SimpleObjectProperty<>(Optional.empty());
        ObjectProperty<Optional<Integer>> number = new SimpleObjectProperty<>(Optional.empty());
        StringProperty prize = new SimpleStringProperty("");
        IntegerProperty winners = new SimpleIntegerProperty(1);
        context.ask("lottery.draw")
                .with(
                        ui.field(
                                "lottery.product",
                                Inputs.optional(
                                        now.products(),
                                        product,
                                        ui.text("lottery.product.other"),
                                        Desk.PrizeProduct::name)),
                        Controls.shownWhile(product.map(Optional::isEmpty), ui.textField("lottery.prize", prize, 80)),
                        Layouts.columns(
                                ui.field("lottery.winners", Inputs.stepper(winners, MOST_WINNERS)),
                                ui.field(
                                        "lottery.from",
                                        Inputs.optional(
                                                numbers,
                                                number,
                                                ui.text("lottery.from.all"),
                                                each -> ui.text("lottery.number", each)))))
                .send(
                        () -> drawing(new NewDraw(
                                winners.get(),
                                number.get().orElse(null),
                                product.get().map(Desk.PrizeProduct::id).orElse(null),
                                product.get().isPresent() ? null : InputValues.orNull(prize))),
                        this::drawn);
    }

    private Change<Show> drawing(NewDraw draw) {
        return Change.of(sender -> sender.send(api, ShowRoutes.DRAW, draw))
                .unless(draw.productId() == null && draw.prize() == null, "lottery.prize.missing");
    }

    private void drawn(Show result) {
        String names = String.join(", ", Objects.requireNonNullElse(result.winners(), List.<String>of()));
        news.textProperty().set(ui.text("lottery.drawn", Objects.toString(result.text(), ""), names));
    }

    private void askForCode() {
        StringProperty code = new SimpleStringProperty("");
        news.textProperty().set("");
        context.ask("lottery.redeem")
                .with(ui.textField("lottery.code", code, 500))
                .send(
                        () -> {
                            PrizeCode shown = new PrizeCode(code.get().strip());
                            // The next scan would otherwise be typed behind one that was refused.
                            if (shown.code().startsWith(PrizeCode.PREFIX)) {
                                code.set("");
                            }
                            return Change.of(sender -> sender.send(api, ShowRoutes.REDEEM, shown))
                                    .unless(shown.code().isEmpty(), "lottery.code.missing");
                        },
                        prize -> news.textProperty()
                                .set(ui.text(
                                        "lottery.redeemed",
                                        prize.name(),
                                        prize.winner().displayName())));
    }
}
