package de.lokaltreu.server.platform;

import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.server.platform.routing.Endpoints;
import de.lokaltreu.server.platform.work.Transactions;
import de.lokaltreu.server.platform.work.Work;
import java.net.URI;
import java.util.UUID;

/** How an area plugs into the platform, which knows none of them. */
public interface Area {

    AreaName name();

    void addRoutes(Endpoints endpoints);

    /** Creates what a tenant needs before it can use the area. The work is scoped to that tenant. */
    void switchOn(Work work);

    /** Fills a demo's tenant with a plausible past, and returns the address of a sample customer's page. */
    String addSampleData(Transactions transactions, UUID tenantId, URI publicUrl);
}
