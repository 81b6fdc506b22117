package de.lokaltreu.server.platform;

import de.lokaltreu.server.platform.tenants.CurrentTenant;
import de.lokaltreu.server.platform.work.Work;
import java.util.List;

/** The areas of this server. */
public record Areas(List<Area> all) {
    /** Those that the tenant in scope has switched on. */
    public List<Area> of(Work work) {
        return all.stream()
                .filter(area -> CurrentTenant.hasArea(work, area.name()))
                .toList();
    }
}
