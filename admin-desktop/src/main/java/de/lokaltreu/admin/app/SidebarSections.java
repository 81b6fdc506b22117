package de.lokaltreu.admin.app;

import de.lokaltreu.admin.account.AccountView;
import de.lokaltreu.admin.account.OwnAccount;
import de.lokaltreu.admin.alerts.AlertsView;
import de.lokaltreu.admin.audit.AuditView;
import de.lokaltreu.admin.audit.SealView;
import de.lokaltreu.admin.backup.BackupView;
import de.lokaltreu.admin.devices.DevicesView;
import de.lokaltreu.admin.lock.WorksAloneSetting;
import de.lokaltreu.admin.mail.MailView;
import de.lokaltreu.admin.members.InTheBrowserView;
import de.lokaltreu.admin.members.RestraintsView;
import de.lokaltreu.admin.plan.PlanView;
import de.lokaltreu.admin.privacy.DocumentsView;
import de.lokaltreu.admin.privacy.ImprintView;
import de.lokaltreu.admin.privacy.RequestsView;
import de.lokaltreu.admin.reach.ReachView;
import de.lokaltreu.admin.settings.AreasView;
import de.lokaltreu.admin.settings.LookView;
import de.lokaltreu.admin.settings.SettingsView;
import de.lokaltreu.admin.shell.AreaModule;
import de.lokaltreu.admin.shell.AreaSetup;
import de.lokaltreu.admin.shell.Screen;
import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.shell.Section;
import de.lokaltreu.admin.shell.ShellActions;
import de.lokaltreu.admin.state.ShopContext;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.alerts.Attention;
import de.lokaltreu.api.tenants.AreaName;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;

/** What the sidebar offers: the sections of the areas that are on, and then those that every tenant has. */
record SidebarSections(
        ShopContext shop,
        OwnAccount account,
        ShellActions actions,
        Runnable afterErasure,
        boolean plansOffered,
        Optional<LocalDate> pointerUntil) {
    List<Section> after(List<Section> ofAreas) {
        // Two areas may bring the same section, such as the events.
        Map<String, Section> distinct = new LinkedHashMap<>();
        ofAreas.forEach(section -> distinct.putIfAbsent(section.id(), section));
        List<Section> all = new ArrayList<>(distinct.values());
        List<Screen> settings = new ArrayList<>(List.of(
                new Screen(SettingsView.OPEN, context -> new SettingsView(context, account.email(), actions)),
                new Screen("account", this::accountView)));
        // A suspended admin has no sections.
        if (shop.hasMembers() && shop.user().role() != Role.MEMBER && !ofAreas.isEmpty()) {
            settings.add(new Screen(RestraintsView.OPEN, RestraintsView::new));
        }
        if (shop.user().isOwner()) {
            all.addAll(ownersSections());
            settings.addAll(ownersSettings());
        } else if (all.isEmpty()) {
            all.add(new Section(Feather.SMARTPHONE, new Screen("browser", InTheBrowserView::new)));
        }
        all.add(new Section(Feather.SETTINGS, settings));
        return all;
    }

    private Region accountView(ScreenContext context) {
        Node worksAlone = new WorksAloneSetting(context.ui(), context.scope(), account).forSettings();
        return new AccountView(context, account, Layouts.shownIf(actions.lock().isPresent(), worksAlone), afterErasure);
    }

    private List<Section> ownersSections() {
        List<Section> sections = new ArrayList<>();
        List<AreaModule.Devices> devices = fromAreas(AreaModule::devices);
        if (!shop.stations().isEmpty()) {
            sections.add(new Section(
                    Feather.TABLET, new Screen(DevicesView.PAIR, context -> new DevicesView(context, devices))));
        }
        sections.add(new Section(
                Feather.BELL,
                List.of(new Screen("alerts", AlertsView::new)),
                shop.attention().value().map(Attention::unreadAlerts).orElse(0)));
        sections.add(new Section(Feather.LIST, new Screen("audit", AuditView::new), new Screen("seal", SealView::new)));
        if (plansOffered) {
            sections.add(new Section(Feather.LAYERS, new Screen(PlanView.OPEN, PlanView::new)));
        }
        sections.add(new Section(
                Feather.SERVER,
                new Screen(ReachView.OPEN, context -> new ReachView(context, actions.move(), pointerUntil)),
                new Screen(BackupView.OPEN, BackupView::new)));
        return sections;
    }

    private List<Screen> ownersSettings() {
        List<Screen> screens = new ArrayList<>(List.of(new Screen("areas", AreasView::new)));
        // With stamps, the look is changed beside the card.
        if (!shop.has(AreaName.STAMPS)) {
            AreaSetup area = AreaModules.of(shop.tenant()).get(0).setup().get();
            screens.add(new Screen("look", context -> new LookView(context, area)));
        }
        screens.add(new Screen(MailView.OPEN, MailView::new));
        screens.add(new Screen(ImprintView.OPEN, ImprintView::new));
        screens.add(new Screen("documents", DocumentsView::new));
        List<Function<ScreenContext, Node>> personalData = fromAreas(AreaModule::personalData);
        if (!personalData.isEmpty() || !shop.stations().isEmpty()) {
            screens.add(new Screen("requests", context -> new RequestsView(context, personalData)));
        }
        return screens;
    }

    private <T> List<T> fromAreas(Function<AreaModule, Optional<T>> part) {
        return AreaModules.of(shop.tenant()).stream()
                .map(part)
                .flatMap(Optional::stream)
                .toList();
    }
}
