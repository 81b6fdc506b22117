package de.lokaltreu.server.platform.onboarding;

import de.lokaltreu.api.audit.CoreAuditAction;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.tenants.Tenant;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.LiveSignal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.area.Areas;
import de.lokaltreu.server.platform.members.Members;
import de.lokaltreu.server.platform.tenants.CurrentTenant;
import de.lokaltreu.server.schema.tables.records.TenantsRecord;
import java.util.List;

/** Switches a tenant's areas on and off. One that is off keeps its data. */
public final class ChooseAreas {
    private ChooseAreas() {}

    static Tenant run(UnitOfWork work, List<AreaName> wanted, Areas areas) {
        var changed = new TenantsRecord();
        changed.setAreas(asStored(wanted, areas));
        work.locks().tenant();
        Tenant tenant = CurrentTenant.store(work, changed, CoreAuditAction.AREAS_CHANGED);
        switchOn(work, areas);
        if (!CurrentTenant.hasMembers(work)) {
            work.afterCommit()
                    .signal(new LiveSignal.Dismiss(Topic.guestsOf(work.tenantId()), CoreError.AREA_NOT_ENABLED));
        }
        return tenant;
    }

    static String[] asStored(List<AreaName> chosen, Areas areas) {
        if (chosen.isEmpty()) {
            throw Refusal.invalid("areas", Expectation.REQUIRED);
        }
        if (!areas.names().containsAll(chosen)) {
            throw Refusal.invalid("areas", "must be among " + areas.names());
        }
        return chosen.stream().distinct().map(AreaName::key).toArray(String[]::new);
    }

    /** The owner is acting. */
    public static void switchOn(UnitOfWork work, Areas areas) {
        if (CurrentTenant.hasMembers(work)) {
            Members.addOwner(work);
        }
        areas.switchedOn(work, AreaInitializer.class).forEach(initializer -> initializer.initialize(work));
    }
}
