package de.lokaltreu.admin.cashbox.players;

import de.lokaltreu.admin.cashbox.books.BookingButtons;
import de.lokaltreu.admin.cashbox.books.EntryTexts;
import de.lokaltreu.admin.cashbox.books.GiroCodeButton;
import de.lokaltreu.admin.cashbox.books.PlayerBookings;
import de.lokaltreu.admin.cashbox.common.CashboxContext;
import de.lokaltreu.admin.cashbox.common.CashboxDestinations;
import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.ImageLoader;
import de.lokaltreu.admin.state.RemoteValue;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.admin.widgets.DetailsPane;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.RemoteView;
import de.lokaltreu.admin.widgets.RowList;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.cashbox.books.BookEntry;
import de.lokaltreu.api.cashbox.players.Player;
import de.lokaltreu.api.cashbox.players.PlayerDetails;
import de.lokaltreu.api.cashbox.players.PlayerRoutes;
import de.lokaltreu.api.cashbox.teams.Teammate;
import de.lokaltreu.api.wire.MergePatch;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.desktop.client.Action;
import de.lokaltreu.desktop.look.Controls;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** All about the chosen player: balance, open items, details, and what can be done. */
final class PlayerDetailsView extends VBox {
    private final CashboxContext cash;
    private final Ui ui;
    private final Submission work;
    private final BookingButtons booking;
    private final RemoteValue<Page<Teammate>> members;
    private final Function<Player, Node> photo;

    PlayerDetailsView(
            CashboxContext cash,
            ObservableValue<@Nullable Player> chosen,
            RemoteValue<Page<Teammate>> members,
            Function<Player, Node> photo) {
        super(12);
        this.cash = cash;
        this.members = members;
        this.photo = photo;
        ui = cash.ui;
        work = cash.submission();
        booking = new BookingButtons(cash);
        RemoteValue<List<BookEntry>> open = cash.watch(List::of);
        RowList<BookEntry> items = new RowList<>(this::item, ui.label("player.nothingOpen", "muted"));
        open.onValue(items::show);
        ObservableValue<UUID> id = chosen.map(Player::id);
        id.subscribe(now -> open.switchTo(() ->
                now == null ? List.of() : cash.api.callOn(PlayerRoutes.ONE, now).open()));
        getChildren()
                .addAll(
                        ui.errorOf(work),
                        DetailsPane.about(ui, chosen, "cashPlayers.none", this::describe),
                        Controls.shownWhile(
                                id.map(any -> true).orElse(false),
                                new VBox(
                                        4,
                                        ui.label("player.openItems", "section-title"),
                                        new RemoteView(ui, open, items))));
    }

    private Node item(BookEntry entry) {
        EntryTexts words = new EntryTexts(cash);
        Button pay = ui.quiet(
                "player.payItem",
                Feather.CHECK,
                () -> new PlayerBookings(
                                cash,
                                CashboxContext.items(cash.players()).stream()
                                        .filter(each -> each.id().equals(entry.playerId()))
                                        .findFirst())
                        .pay(Optional.of(entry)));
        long open = EntryTexts.openCents(entry);
        String facts = DetailsPane.line(
                cash.day(entry.day()),
                open == -entry.balanceCents()
                        ? null
                        : ui.text("entry.partlyPaid", cash.euros(-entry.balanceCents() - open)));
        return Layouts.row(
                Layouts.entry(words.title(entry), facts), cash.amount(-open), cash.changing(pay, cash.players()));
    }

    private Node describe(Player player) {
        Label member = Controls.text("", "muted", "hint");
        member.textProperty()
                .bind(members.value()
                        .map(page -> page.items().stream()
                                .map(Teammate::person)
                                .filter(each -> each.id().equals(player.memberId()))
                                .findFirst()
                                .map(each -> ui.text("player.linked", each.displayName()))
                                .orElse(ui.text("player.member.none"))));
        VBox names = new VBox(
                1,
                Controls.named("player-chosen", Controls.text(player.label(), "section-title")),
                Controls.text(
                        ui.text("player.totals", cash.euros(player.paidCents()), cash.euros(player.unpaidCents())),
                        "muted",
                        "hint"),
                member);
        return new VBox(
                10,
                Layouts.row(
                        photo.apply(player),
                        Layouts.grown(names),
                        Controls.named("player-balance", cash.amount(player.balanceCents()))),
                Controls.styled(booking.forPlayers(Optional.of(player)), "compact"),
                Controls.styled(
                        Layouts.flow(
                                ui.button(
                                        "player.statement",
                                        Feather.FILE_TEXT,
                                        () -> cash.context
                                                .goTo()
                                                .accept(CashboxDestinations.ENTRIES.about(player.id()))),
                                GiroCodeButton.of(cash, player)),
                        "compact"),
                DetailsPane.fact(ui.text("player.contact"), DetailsPane.line(player.email(), player.phone())),
                DetailsPane.fact(ui.text("player.notes"), player.notes()),
                Layouts.shownIf(!player.anonymous(), Controls.styled(changes(player), "compact")));
    }

    private Node changes(Player player) {
        MergePatch<PlayerDetails> toggled = MergePatch.between(
                PlayerDraft.detailsOf(player, player.active()), PlayerDraft.detailsOf(player, !player.active()));
        String toggle = player.active() ? "player.deactivate" : "player.activate";
        return cash.changing(
                Layouts.flow(
                        ui.quiet(
                                "player.change",
                                Feather.EDIT_2,
                                () -> PlayerDialog.ask(
                                        cash,
                                        Optional.of(player),
                                        CashboxContext.items(members),
                                        changed -> cash.refresh())),
                        ui.quiet(
                                "player.photo",
                                Feather.IMAGE,
                                () -> ui.files()
                                        .picture()
                                        .get()
                                        .ifPresent(file -> send(
                                                "player.photo",
                                                player,
                                                sender -> sender.sendOn(
                                                        cash.api,
                                                        PlayerRoutes.SET_PHOTO,
                                                        player.id(),
                                                        ImageLoader.read(file, ui.messages()))))),
                        Layouts.shownIf(
                                player.photoVersion() != null,
                                ui.quiet(
                                        "player.noPhoto",
                                        Feather.X,
                                        () -> send(
                                                "player.noPhoto",
                                                player,
                                                sender -> sender.sendOn(
                                                        cash.api, PlayerRoutes.REMOVE_PHOTO, player.id())))),
                        ui.quiet(
                                toggle,
                                Feather.POWER,
                                () -> send(
                                        toggle,
                                        player,
                                        sender -> sender.sendOn(cash.api, PlayerRoutes.PATCH, player.id(), toggled))),
                        forGood("player.anonymise", Feather.EYE_OFF, PlayerRoutes.ANONYMISE, player),
                        forGood("player.delete", Feather.TRASH_2, PlayerRoutes.DELETE, player)),
                members);
    }

    private <O> Button forGood(String key, Ikon icon, Route<None, O> route, Player player) {
        return ui.quiet(
                key,
                icon,
                () -> cash.context
                        .ask(key, player.label())
                        .destructive()
                        .send(
                                () -> Change.of(sender -> sender.sendOn(cash.api, route, player.id())),
                                done -> cash.refresh()));
    }

    private void send(String key, Player player, Action<Player> action) {
        work.send(Change.of(action).called(ui.text(key), player.label()), changed -> cash.refresh());
    }
}
