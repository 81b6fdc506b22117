package de.lokaltreu.admin.cashbox.players;

import de.lokaltreu.admin.cashbox.common.CashboxContext;
import de.lokaltreu.admin.club.common.Thumbnails;
import de.lokaltreu.admin.state.PagedList;
import de.lokaltreu.admin.state.RemoteValue;
import de.lokaltreu.admin.state.Selection;
import de.lokaltreu.admin.widgets.DetailsPane;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.LogoBadge;
import de.lokaltreu.admin.widgets.PickList;
import de.lokaltreu.admin.widgets.SegmentedButtons;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.cashbox.players.Player;
import de.lokaltreu.api.cashbox.players.PlayerQuery;
import de.lokaltreu.api.cashbox.players.PlayerRoutes;
import de.lokaltreu.api.cashbox.teams.TeamRoutes;
import de.lokaltreu.api.cashbox.teams.Teammate;
import de.lokaltreu.api.members.NamePatterns;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.desktop.look.Controls;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The players by name or by balance, beside the chosen one. */
public final class PlayersView extends StackPane {
    private final CashboxContext cash;
    private final Ui ui;
    private final Thumbnails photos;
    private final ObjectProperty<Order> order = new SimpleObjectProperty<>(Order.NAME);
    private final StringProperty search = new SimpleStringProperty("");

    private enum Order {
        NAME,
        BALANCE
    }

    public PlayersView(CashboxContext cash) {
        this.cash = cash;
        ui = cash.ui;
        photos = new Thumbnails(cash.context.shop(), cash.context.scope(), PlayerRoutes.PHOTO);
        RemoteValue<Page<Teammate>> members = cash.watch(() -> cash.api.call(TeamRoutes.MEMBERS));
        PagedList<Player> players = cash.list(source());
        Selection<Player> selection = new Selection<>(Player::id);
        order.subscribe((before, now) -> players.switchTo(source()));
        cash.context.scope().afterTyping(search, () -> players.switchTo(source()));
        Region list = PickList.paged(ui, players, selection, this::row, ui.empty("cashPlayers.empty", Feather.USERS));
        Region details =
                DetailsPane.sheet(new PlayerDetailsView(cash, selection.within(players), members, this::photo));
        Button add = cash.changing(Controls.primary(ui.button(
                "player.add",
                Feather.USER_PLUS,
                () -> PlayerDialog.ask(cash, Optional.empty(), CashboxContext.items(members), added -> {
                    // The list must hold the new player before it can be chosen.
                    players.read.set(Page.whole(Stream.concat(
                                    CashboxContext.items(players.read).stream()
                                            .filter(each -> !each.id().equals(added.id())),
                                    Stream.of(added))
                            .toList()));
                    selection.id.set(added.id());
                    cash.refresh();
                }))));
        Node filters = Layouts.filters(
                ui.textField("players.search", search, 100),
                new SegmentedButtons<>(ui, "players.by", List.of(Order.values()), order, order::set));
        getChildren()
                .add(cash.page("cashPlayers", Layouts.column(filters, DetailsPane.beside(list, details, 54)), add));
        if (cash.context.destination().startAtOnce()) {
            cash.context
                    .scope()
                    .background()
                    .onUi(() -> PlayerDialog.ask(cash, Optional.empty(), List.of(), added -> cash.refresh()));
        }
    }

    private Function<@Nullable String, Page<Player>> source() {
        PlayerQuery query = new PlayerQuery(order.get() == Order.BALANCE);
        Predicate<String> finds = NamePatterns.finder(search.get());
        return cursor -> Page.whole(cash.api.call(PlayerRoutes.LIST, query).items().stream()
                .filter(each -> finds.test(DetailsPane.line(each.name(), each.nickname())))
                .toList());
    }

    private Region row(Player player) {
        String facts =
                DetailsPane.line(player.nickname(), ui.text(player.active() ? "player.active" : "player.inactive"));
        return Layouts.row(photo(player), Layouts.entry(player.label(), facts), cash.amount(player.balanceCents()));
    }

    private Node photo(Player player) {
        return new LogoBadge(
                new SimpleStringProperty(player.name()), photos.of(player.id(), player.photoVersion()), 44);
    }
}
