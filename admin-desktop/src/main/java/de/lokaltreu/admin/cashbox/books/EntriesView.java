package de.lokaltreu.admin.cashbox.books;

import de.lokaltreu.admin.cashbox.common.CashboxContext;
import de.lokaltreu.admin.cashbox.common.DateRangeFilter;
import de.lokaltreu.admin.cashbox.common.ExportButtons;
import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.InputValues;
import de.lokaltreu.admin.state.PagedList;
import de.lokaltreu.admin.widgets.DetailsPane;
import de.lokaltreu.admin.widgets.DownloadView;
import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.RowList;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.cashbox.books.BookEntry;
import de.lokaltreu.api.cashbox.books.BookRoutes;
import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.cashbox.books.EntryQuery;
import de.lokaltreu.api.cashbox.books.NewReversal;
import de.lokaltreu.api.cashbox.books.Place;
import de.lokaltreu.api.cashbox.players.Player;
import de.lokaltreu.api.cashbox.reports.SeasonFile;
import de.lokaltreu.api.cashbox.reports.SeasonQuery;
import de.lokaltreu.api.cashbox.reports.SeasonRoutes;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.desktop.look.Controls;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The books line by line. Narrowed to a player, they are that one's statement. */
public final class EntriesView extends StackPane {
    private final CashboxContext cash;
    private final Ui ui;
    private final EntryTexts words;
    private final DownloadView downloads;
    private final ObjectProperty<Optional<UUID>> player;
    private final ObjectProperty<Optional<EntryKind>> kind = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Place>> place = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty search = new SimpleStringProperty("");
    private final DateRangeFilter span = new DateRangeFilter();

    public EntriesView(CashboxContext cash) {
        this.cash = cash;
        ui = cash.ui;
        words = new EntryTexts(cash);
        downloads = cash.context.downloads();
        player = new SimpleObjectProperty<>(
                Optional.ofNullable(cash.context.destination().subject()));
        PagedList<BookEntry> entries = cash.list(source());
        Runnable narrow = () -> entries.switchTo(source());
        Stream.<ObservableValue<?>>of(player, kind, place)
                .forEach(filter -> filter.subscribe((before, now) -> narrow.run()));
        span.onChange(narrow);
        cash.context.scope().afterTyping(search, narrow);
        Node filters = Controls.styled(
                Layouts.filters(
                        playerFilter(),
                        ui.filter("entries.kind", "cash.kind", List.of(EntryKind.values()), kind),
                        ui.filter("entries.place", "cash.place", List.of(Place.values()), place),
                        span.fields(ui),
                        ui.textField("entries.search", search, 100)),
                "cash-filters");
        Region list = RowList.paged(ui, entries, this::row, ui.empty("cashEntries.empty", Feather.BOOK_OPEN));
        getChildren()
                .add(cash.page(
                        "cashEntries",
                        Layouts.column(filters, statementHead(), downloads, list),
                        ui.quiet("entries.clear", Feather.X, this::clear)));
    }

    private void clear() {
        player.set(Optional.empty());
        kind.set(Optional.empty());
        place.set(Optional.empty());
        search.set("");
        span.clear();
    }

    private Function<@Nullable String, Page<BookEntry>> source() {
        UUID whose = player.get().orElse(null);
        EntryKind what = kind.get().orElse(null);
        Place where = place.get().orElse(null);
        SeasonQuery days = span.days();
        String part = InputValues.orNull(search);
        return cursor -> cash.api.call(
                BookRoutes.ENTRIES, new EntryQuery(cursor, whose, what, where, days.from(), days.to(), part));
    }

    private Node playerFilter() {
        VBox filter = new VBox();
        cash.players()
                .value()
                .map(page -> page.items().stream()
                        .map(each -> Map.entry(each.id(), each.name()))
                        .toList())
                .subscribe(names -> {
                    if (names != null) {
                        filter.getChildren()
                                .setAll(ui.field(
                                        "entries.player",
                                        Inputs.optional(
                                                names.stream()
                                                        .map(Map.Entry::getKey)
                                                        .toList(),
                                                player,
                                                ui.text("entries.player.all"),
                                                id -> find(id).map(Player::label)
                                                        .orElse(""))));
                    }
                });
        return filter;
    }

    private Optional<Player> find(UUID id) {
        return CashboxContext.items(cash.players()).stream()
                .filter(each -> each.id().equals(id))
                .findFirst();
    }

    private Node statementHead() {
        VBox head = new VBox();
        ObjectProperty<Optional<Player>> shown = new SimpleObjectProperty<>(Optional.empty());
        Runnable find = () -> shown.set(player.get().flatMap(this::find));
        player.subscribe(now -> find.run());
        cash.players().onValue(now -> find.run());
        shown.subscribe(
                now -> head.getChildren().setAll(now.stream().map(this::totals).toList()));
        return Controls.shownWhile(shown.map(Optional::isPresent), head);
    }

    private Node totals(Player whose) {
        Node exports = ExportButtons.of(ui, downloads, ui.text("player.statement") + " " + whose.name(), format -> {
            SeasonFile file =
                    new SeasonFile(format, span.days().from(), span.days().to());
            return api -> api.callOn(SeasonRoutes.STATEMENT, whose.id(), file);
        });
        return Layouts.sheet(Layouts.row(
                Layouts.entry(
                        whose.name(),
                        ui.text("player.totals", cash.euros(whose.paidCents()), cash.euros(whose.unpaidCents()))),
                cash.amount(whose.balanceCents()),
                GiroCodeButton.of(cash, whose),
                exports));
    }

    private Node row(BookEntry entry) {
        HBox row = words.row(entry);
        Button reverse = cash.changing(ui.quiet("entry.reverse", Feather.ROTATE_CCW, () -> askToReverse(entry)));
        reverse.setVisible(!entry.reversed() && entry.reverses() == null);
        row.getChildren().add(reverse);
        return row;
    }

    private void askToReverse(BookEntry entry) {
        StringProperty reason = new SimpleStringProperty("");
        BooleanProperty whole = new SimpleBooleanProperty();
        boolean mayBeRound = !entry.imported() && (entry.kind() == EntryKind.FINE || entry.kind() == EntryKind.DRINK);
        cash.context
                .ask(
                        "entry.reverse",
                        DetailsPane.line(words.title(entry), entry.playerName(), cash.euros(EntryTexts.cents(entry))))
                .destructive()
                .with(ui.textField("cash.reason", reason, 200))
                .withIf(mayBeRound, ui.tick("entry.reverse.whole", whole))
                .send(
                        () -> {
                            NewReversal why = new NewReversal(InputValues.orNull(reason));
                            boolean all = whole.get();
                            return Change.of(sender -> sender.sendOn(
                                            cash.api,
                                            all ? BookRoutes.UNDO : BookRoutes.REVERSE,
                                            all ? entry.postingId() : entry.id(),
                                            why))
                                    .unless(why.reason() == null, "cash.reason.missing");
                        },
                        reversed -> cash.refresh());
    }
}
