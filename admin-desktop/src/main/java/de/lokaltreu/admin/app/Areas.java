package de.lokaltreu.admin.app;

import de.lokaltreu.admin.cashbox.CashboxArea;
import de.lokaltreu.admin.club.ClubArea;
import de.lokaltreu.admin.community.CommunityArea;
import de.lokaltreu.admin.shell.Area;
import de.lokaltreu.admin.stamps.StampsArea;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.tenants.Tenant;
import java.util.List;

/** The areas that this app knows, in the sidebar's order. */
final class Areas {
    private static final List<Area> ALL =
            List.of(StampsArea.create(), CommunityArea.create(), ClubArea.create(), CashboxArea.create());

    private Areas() {}

    static Area named(AreaName name) {
        return ALL.stream().filter(area -> area.name() == name).findFirst().orElseThrow();
    }

    static List<Area> of(Tenant tenant) {
        return ALL.stream().filter(area -> tenant.areas().contains(area.name())).toList();
    }
}
