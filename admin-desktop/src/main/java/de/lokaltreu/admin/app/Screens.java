package de.lokaltreu.admin.app;

import de.lokaltreu.admin.audit.AuditView;
import de.lokaltreu.admin.devices.DevicesView;
import de.lokaltreu.admin.settings.SettingsView;
import de.lokaltreu.admin.shell.Area;
import de.lokaltreu.admin.shell.Screen;
import de.lokaltreu.admin.shell.ShellActions;
import de.lokaltreu.admin.signin.Ownership;
import de.lokaltreu.admin.stamps.StampsArea;
import java.util.List;
import java.util.stream.Stream;
import org.kordamp.ikonli.feather.Feather;

/** What a shop's sidebar offers: the screens of the areas that are on, and then those that every shop has. */
final class Screens {
    private static final List<Area> AREAS = List.of(StampsArea.create());

    private Screens() {}

    static List<Screen> of(Ownership ownership, ShellActions actions) {
        List<Area> areas = AREAS.stream()
                .filter(area -> ownership.tenant().areas().contains(area.name()))
                .toList();
        Stream<Screen> common = Stream.of(
                new Screen(DevicesView.PAIR.screen(), Feather.TABLET, visit -> new DevicesView(visit, areas)),
                new Screen("audit", Feather.LIST, AuditView::new),
                new Screen(
                        SettingsView.OPEN.screen(),
                        Feather.SETTINGS,
                        visit -> new SettingsView(visit, ownership.email(), actions)));
        return Stream.concat(areas.stream().flatMap(area -> area.screens().stream()), common)
                .toList();
    }
}
