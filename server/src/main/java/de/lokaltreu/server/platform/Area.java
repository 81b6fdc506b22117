package de.lokaltreu.server.platform;

import de.lokaltreu.api.plans.Plan;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.server.platform.legal.LegalTemplate;
import de.lokaltreu.server.platform.retention.Retention;
import de.lokaltreu.server.platform.routing.Endpoints;
import de.lokaltreu.server.platform.work.Transactions;
import de.lokaltreu.server.platform.work.Work;
import java.net.URI;
import java.util.UUID;

/** How an area plugs into the platform, which knows none of them. Any work that it is handed is scoped to a tenant. */
public interface Area {
    AreaName name();

    void addRoutes(Endpoints endpoints);

    /** Creates what a tenant needs before it can use the area. */
    void switchOn(Work work);

    /** What counts against the plan's limit in this calendar month. */
    int usedOfPlan(Work work);

    /** Switches off what the new plan lacks. */
    void planChanged(Work work, Plan plan);

    /** Cuts the link between a device and what it did. */
    void eraseDevice(Work work, UUID deviceId);

    /** Erases a card that a restore has brought back. */
    void eraseCard(Work work, UUID cardId);

    /** Deletes what has outlived its {@link Retention}. */
    void cleanUp(Work work);

    /** What the legal texts say about this area, in sections named as the platform's templates include them. */
    LegalTemplate legalPassages();

    /** Fills a demo's tenant with a plausible past, and returns the address of a sample customer's page. */
    String addSampleData(Transactions transactions, UUID tenantId, URI publicUrl);
}
