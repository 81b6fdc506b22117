package de.lokaltreu.admin.cashbox.season;

import de.lokaltreu.admin.cashbox.common.CashboxContext;
import de.lokaltreu.admin.cashbox.common.DateRangeFilter;
import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.RemoteValue;
import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.cashbox.reports.ClosedSeason;
import de.lokaltreu.api.cashbox.reports.SeasonRoutes;
import de.lokaltreu.api.cashbox.reports.SeasonToClose;
import de.lokaltreu.api.members.Member;
import de.lokaltreu.api.members.MemberRoutes;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.desktop.look.Controls;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Narrows the page to one season, and closes and reopens seasons. */
final class SeasonControls {

    private final CashboxContext cash;
    private final Ui ui;
    private final DateRangeFilter span;
    private final RemoteValue<Page<ClosedSeason>> closed;
    private final VBox choice = new VBox();
    private List<ClosedSeason> offered = List.of();
    private String closingName = "";

    SeasonControls(CashboxContext cash, DateRangeFilter span) {
        this.cash = cash;
        this.span = span;
        ui = cash.ui;
        closed = cash.watch(() -> cash.api.call(SeasonRoutes.CLOSED));
        closed.onValue(page -> offer(page.items()));
    }

    /** Absent until a season has been closed. */
    Node choice() {
        return Controls.shownWhile(Bindings.isNotEmpty(choice.getChildren()), choice);
    }

    Node buttons() {
        RemoteValue<Member> me = cash.watch(() -> cash.api.call(MemberRoutes.ME));
        BooleanBinding mayReopen = Bindings.createBooleanBinding(
                () -> !CashboxContext.items(closed).isEmpty()
                        && Optional.ofNullable(me.value().get())
                                .map(Member::role)
                                .equals(Optional.of(Role.OWNER)),
                closed.value(),
                me.value());
        return cash.changing(
                Layouts.flow(
                        ui.button("cashSeason.close", Feather.LOCK, this::askToClose),
                        Controls.shownWhile(
                                mayReopen, ui.quiet("cashSeason.reopen", Feather.UNLOCK, this::askToReopen))),
                closed);
    }

    private void offer(List<ClosedSeason> seasons) {
        if (seasons.equals(offered)) {
            return;
        }
        // A season that has just been closed is shown, since its report is what comes next.
        boolean justClosed = !seasons.isEmpty() && seasons.get(0).name().equals(closingName);
        offered = seasons;
        ObjectProperty<Optional<ClosedSeason>> chosen =
                new SimpleObjectProperty<>(justClosed ? Optional.of(seasons.get(0)) : Optional.empty());
        chosen.subscribe(now -> now.ifPresentOrElse(
                season -> span.set(season.firstDay(), season.lastDay()),
                () -> span.set(
                        seasons.isEmpty() ? null : seasons.get(0).lastDay().plusDays(1), null)));
        choice.getChildren().clear();
        if (!seasons.isEmpty()) {
            choice.getChildren()
                    .add(ui.field(
                            "cashSeason.choice",
                            Inputs.optional(seasons, chosen, ui.text("cashSeason.open"), ClosedSeason::name)));
        }
    }

    private void askToClose() {
        StringProperty name = new SimpleStringProperty("");
        ObjectProperty<@Nullable LocalDate> lastDay = new SimpleObjectProperty<>();
        cash.context
                .ask("cashSeason.close")
                .with(
                        ui.textField("cashSeason.name", name, SeasonToClose.MAX_NAME),
                        ui.field("cashSeason.lastDay", Inputs.day(ui, lastDay)))
                .send(
                        () -> {
                            var season = new SeasonToClose(
                                    name.get().strip(), Objects.requireNonNullElse(lastDay.get(), LocalDate.MAX));
                            closingName = season.name();
                            return Change.of(sender -> sender.send(cash.api, SeasonRoutes.CLOSE, season))
                                    .unless(season.name().isEmpty(), "cashSeason.name.missing")
                                    .unless(lastDay.get() == null, "cashSeason.lastDay.missing");
                        },
                        season -> cash.refresh());
    }

    private void askToReopen() {
        ClosedSeason latest = offered.get(0);
        cash.context
                .ask("cashSeason.reopen", latest.name())
                .destructive()
                .send(
                        () -> Change.of(sender -> sender.sendOn(cash.api, SeasonRoutes.REOPEN, latest.id())),
                        reopened -> cash.refresh());
    }
}
