package de.lokaltreu.admin.stamps.cards;

import static java.util.Objects.requireNonNull;

import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.stamps.activity.ActivityRow;
import de.lokaltreu.admin.stamps.reports.TrendModel;
import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.PagedList;
import de.lokaltreu.admin.state.RemoteValue;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.ShopContext;
import de.lokaltreu.admin.widgets.DownloadView;
import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.RowList;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.stamps.Activity;
import de.lokaltreu.api.stamps.ActivityFilter;
import de.lokaltreu.api.stamps.ActivityRoutes;
import de.lokaltreu.api.stamps.CardNumber;
import de.lokaltreu.api.stamps.CardReference;
import de.lokaltreu.api.stamps.CardState;
import de.lokaltreu.api.stamps.CardSummary;
import de.lokaltreu.api.stamps.CarriedStamps;
import de.lokaltreu.api.stamps.Reward;
import de.lokaltreu.api.stamps.ShownCardRoutes;
import de.lokaltreu.api.stamps.StampCode;
import de.lokaltreu.api.stamps.StampLiveEvent;
import de.lokaltreu.desktop.look.Controls;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** How one card stands and what has happened to it, following the counter live. */
final class FoundCardView extends VBox {
    private final ScreenContext context;
    private final Ui ui;
    private final DownloadView downloads;
    private final RemoteValue<CardSummary> card;
    private final PagedList<Activity> history;

    FoundCardView(ScreenContext context, Scope scope, String number, DownloadView downloads) {
        super(12);
        this.context = context;
        this.downloads = downloads;
        ui = context.ui();
        ShopContext shop = context.shop();
        card = TrendModel.follow(
                shop, scope, () -> shop.api().call(ShownCardRoutes.LOOK_UP, CardReference.byNumber(number)));
        history = new PagedList<>(
                shop,
                scope,
                cursor -> shop.api().call(ActivityRoutes.LIST, new ActivityFilter(null, cursor, number)),
                StampLiveEvent.STAMP_CLAIMED,
                StampLiveEvent.REWARD_REDEEMED,
                StampLiveEvent.TAKEN_BACK);
        Label standing = Controls.named("card-standing", Controls.text(""));
        card.onValue(present -> standing.setText(describe(present)));
        Button carryOver = ui.button("cards.carryOver", Feather.FILE_PLUS, () -> askToCarryOver(number));
        Button renew = Controls.shownWhile(
                card.value().map(CardSummary::started).orElse(false),
                ui.quiet("cards.lost.renew", Feather.REFRESH_CW, this::askToRenew));
        getChildren()
                .addAll(
                        Controls.text(ui.text("cards.number", CardNumber.readable(number)), "section-title"),
                        standing,
                        Layouts.flow(carryOver, renew),
                        RowList.paged(
                                ui,
                                history,
                                new ActivityRow(context, this::reload)::of,
                                ui.label("cards.find.noHistory", "muted")));
    }

    private String describe(CardSummary summary) {
        CardState state = summary.cardState();
        StringJoiner lines = new StringJoiner("\n");
        lines.add(ui.text(
                summary.started() ? "cards.find.standing" : "cards.find.blank",
                state.currentStamps(),
                state.stampsRequired(),
                summary.rewardLabel()));
        if (state.owed() > 0) {
            lines.add(ui.text("cards.find.owes", state.owed(), state.missing()));
        }
        state.allSteps().forEach(step -> lines.add(ui.text("preview.step", step.stamps(), step.rewardLabel())));
        if (!summary.rewards().isEmpty()) {
            lines.add(ui.text(
                    "cards.find.rewards",
                    summary.rewards().stream().map(Reward::label).collect(Collectors.joining(", "))));
        }
        if (summary.expiresOn() != null) {
            lines.add(ui.text("cards.find.expires", context.times().day(summary.expiresOn())));
        }
        return lines.toString();
    }

    private void askToCarryOver(String number) {
        IntegerProperty stamps = new SimpleIntegerProperty(1);
        context.ask("cards.carryOver", CardNumber.readable(number))
                .with(ui.field("cards.carryOver.stamps", Inputs.stepper(stamps, StampCode.MAX_COUNT)))
                .send(
                        () -> {
                            CarriedStamps carried = new CarriedStamps(null, number, stamps.get());
                            return Change.of(
                                    sender -> sender.send(context.shop().api(), ActivityRoutes.CARRY_OVER, carried));
                        },
                        done -> reload());
    }

    private void askToRenew() {
        CardSummary lost = requireNonNull(card.value().get());
        ui.confirm(
                "cards.lost.ask",
                true,
                () -> downloads.saveNew(
                        ui.text("cards.lost.file", lost.cardNumber()),
                        (sender, api) -> CardsModel.renewAndPrint(sender, api, lost)),
                CardNumber.readable(lost.cardNumber()),
                lost.cardState().currentStamps(),
                lost.cardState().rewardsAvailable());
    }

    private void reload() {
        card.reload();
        history.read.reload();
    }
}
