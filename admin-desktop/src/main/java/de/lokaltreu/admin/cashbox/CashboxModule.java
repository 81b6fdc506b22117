package de.lokaltreu.admin.cashbox;

import de.lokaltreu.admin.cashbox.books.EntriesView;
import de.lokaltreu.admin.cashbox.books.PendingView;
import de.lokaltreu.admin.cashbox.books.SummaryView;
import de.lokaltreu.admin.cashbox.common.CashboxContext;
import de.lokaltreu.admin.cashbox.common.CashboxDestinations;
import de.lokaltreu.admin.cashbox.dues.DuesView;
import de.lokaltreu.admin.cashbox.imports.BankView;
import de.lokaltreu.admin.cashbox.imports.ImportView;
import de.lokaltreu.admin.cashbox.imports.PastImportsView;
import de.lokaltreu.admin.cashbox.players.PlayersView;
import de.lokaltreu.admin.cashbox.players.RemindersView;
import de.lokaltreu.admin.cashbox.prices.PricesView;
import de.lokaltreu.admin.cashbox.season.SeasonView;
import de.lokaltreu.admin.cashbox.team.TeamInviteView;
import de.lokaltreu.admin.cashbox.team.TeamView;
import de.lokaltreu.admin.cashbox.team.TeammatesView;
import de.lokaltreu.admin.shell.AreaModule;
import de.lokaltreu.admin.shell.Screen;
import de.lokaltreu.admin.shell.Section;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.ShopContext;
import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.cashbox.CashboxLiveEvent;
import de.lokaltreu.api.cashbox.books.BookRoutes;
import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.live.CoreLiveEvent;
import de.lokaltreu.api.members.Member;
import de.lokaltreu.api.members.MemberRoutes;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.desktop.client.ApiClient;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;

/** Plugs the cash box into the app, for a team's owner and its admins. */
public final class CashboxModule {
    private CashboxModule() {}

    public static AreaModule create() {
        return new AreaModule(
                AreaName.CASHBOX, CashboxModule::admit, CashboxSetup::new, Optional.empty(), Optional.empty());
    }

    private static AreaModule.Sidebar admit(ApiClient api) {
        Role role = roleOf(api.call(MemberRoutes.ME));
        return (shop, scope, outdated) -> {
            shop.watch(
                            scope,
                            () -> api.call(MemberRoutes.ME),
                            CoreLiveEvent.MEMBER_CHANGED,
                            CoreLiveEvent.TENANT_CHANGED)
                    .onValue(me -> {
                        if (roleOf(me) != role) {
                            outdated.run();
                        }
                    });
            return role == Role.MEMBER ? List.of() : sections(shop, scope);
        };
    }

    private static Role roleOf(Member me) {
        return me.suspended() ? Role.MEMBER : me.role();
    }

    private static List<Section> sections(ShopContext shop, Scope scope) {
        ObservableValue<Integer> waiting = shop.watchCalmly(
                        scope,
                        () -> shop.api().call(BookRoutes.PENDING).items().size(),
                        CashboxLiveEvent.CASHBOX_CHANGED)
                .value()
                .orElse(0);
        return List.of(
                new Section(
                        Feather.BOOK_OPEN,
                        List.of(
                                screen("cashbox", SummaryView::new),
                                screen(CashboxDestinations.ENTRIES.screen(), EntriesView::new),
                                screen(CashboxDestinations.PENDING.screen(), PendingView::new)),
                        waiting),
                new Section(
                        Feather.USERS,
                        screen(CashboxDestinations.PLAYERS.screen(), PlayersView::new),
                        screen("cashDues", DuesView::new),
                        screen("cashReminders", RemindersView::new)),
                new Section(
                        Feather.TAG,
                        screen(CashboxDestinations.FINES.screen(), cash -> new PricesView(cash, EntryKind.FINE)),
                        screen("cashDrinks", cash -> new PricesView(cash, EntryKind.DRINK))),
                new Section(
                        Feather.UPLOAD,
                        screen(CashboxDestinations.IMPORT.screen(), ImportView::new),
                        screen("cashImports", PastImportsView::new),
                        screen("cashBank", BankView::new)),
                new Section(Feather.PIE_CHART, screen("cashSeason", SeasonView::new)),
                new Section(
                        Feather.FLAG,
                        screen(CashboxDestinations.TEAM.screen(), TeamView::new),
                        screen(CashboxDestinations.INVITE.screen(), TeamInviteView::new),
                        screen("teammates", TeammatesView::new)));
    }

    private static Screen screen(String id, Function<CashboxContext, Region> view) {
        return new Screen(id, context -> view.apply(new CashboxContext(context)));
    }
}
