package de.lokaltreu.admin.app;

import de.lokaltreu.admin.account.AccountView;
import de.lokaltreu.admin.account.OwnAccount;
import de.lokaltreu.admin.alerts.AlertsView;
import de.lokaltreu.admin.audit.AuditView;
import de.lokaltreu.admin.audit.SealView;
import de.lokaltreu.admin.backup.BackupView;
import de.lokaltreu.admin.devices.DevicesView;
import de.lokaltreu.admin.mail.MailView;
import de.lokaltreu.admin.plan.PlanView;
import de.lokaltreu.admin.privacy.DocumentsView;
import de.lokaltreu.admin.privacy.ImprintView;
import de.lokaltreu.admin.privacy.RequestsView;
import de.lokaltreu.admin.reach.ReachView;
import de.lokaltreu.admin.settings.SettingsView;
import de.lokaltreu.admin.shell.Area;
import de.lokaltreu.admin.shell.Screen;
import de.lokaltreu.admin.shell.Section;
import de.lokaltreu.admin.shell.ShellActions;
import de.lokaltreu.admin.stamps.StampsArea;
import de.lokaltreu.admin.state.Shop;
import de.lokaltreu.api.alerts.Attention;
import java.util.List;
import java.util.stream.Stream;
import org.kordamp.ikonli.feather.Feather;

/** What a shop's sidebar offers: the sections of the areas that are on, and then those that every shop has. */
final class Screens {
    private static final List<Area> AREAS = List.of(StampsArea.create());

    private Screens() {}

    static List<Section> of(Shop shop, OwnAccount account, ShellActions actions, Runnable afterErasure) {
        List<Area> areas = AREAS.stream()
                .filter(area -> shop.tenant().areas().contains(area.name()))
                .toList();
        Stream<Section> common = Stream.of(
                new Section(Feather.TABLET, new Screen(DevicesView.PAIR, visit -> new DevicesView(visit, areas))),
                new Section(
                        Feather.BELL,
                        List.of(new Screen("alerts", AlertsView::new)),
                        shop.attention().value().map(Attention::unreadAlerts).orElse(0)),
                new Section(Feather.LIST, new Screen("audit", AuditView::new), new Screen("seal", SealView::new)),
                new Section(Feather.LAYERS, new Screen(PlanView.OPEN, PlanView::new)),
                new Section(
                        Feather.SERVER,
                        new Screen(ReachView.OPEN, ReachView::new),
                        new Screen(BackupView.OPEN, BackupView::new)),
                new Section(
                        Feather.SETTINGS,
                        new Screen(SettingsView.OPEN, visit -> new SettingsView(visit, account.email(), actions)),
                        new Screen("account", visit -> new AccountView(visit, account, afterErasure)),
                        new Screen(MailView.OPEN, MailView::new),
                        new Screen(ImprintView.OPEN, ImprintView::new),
                        new Screen("documents", DocumentsView::new),
                        new Screen("requests", visit -> new RequestsView(visit, areas))));
        return Stream.concat(areas.stream().flatMap(area -> area.sections().stream()), common)
                .toList();
    }
}
