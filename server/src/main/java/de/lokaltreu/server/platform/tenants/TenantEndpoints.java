package de.lokaltreu.server.platform.tenants;

import de.lokaltreu.api.plans.PlanName;
import de.lokaltreu.api.status.RegistrationMode;
import de.lokaltreu.api.tenants.TenantRoutes;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.server.platform.Areas;
import de.lokaltreu.server.platform.routing.Endpoint.Anonymous;
import de.lokaltreu.server.platform.routing.Endpoints;
import java.util.Optional;

/** Registers the routes of tenants. */
public final class TenantEndpoints {

    private TenantEndpoints() {}

    public static void addTo(
            Endpoints endpoints, CreateTenant createTenant, Areas areas, RegistrationMode registration) {
        PlanName firstPlan = registration == RegistrationMode.OPEN ? PlanName.STARTER : PlanName.PREMIUM;
        endpoints.add(TenantRoutes.ADD, (call, wanted) -> createTenant.run(call.work(), wanted, firstPlan));
        endpoints.add(TenantRoutes.CURRENT, call -> CurrentTenant.describe(call.work()));
        endpoints.add(TenantRoutes.CHANGE, (call, change) -> CurrentTenant.change(call.work(), change));
        endpoints.add(TenantRoutes.CHOOSE_AREAS, (call, choice) -> ChooseAreas.run(call.work(), choice.areas(), areas));
        endpoints.add(TenantRoutes.SET_LOGO, Logo::set);
        endpoints.add(TenantRoutes.REMOVE_LOGO, Logo::remove);
        endpoints
                .add(TenantRoutes.LOOK, call -> CurrentTenant.look(call.work()))
                .tenantFrom((call, none) -> Optional.of(call.id()), ErrorCode.NOT_FOUND);
        // A logo is part of a page, like a static file.
        endpoints
                .add(TenantRoutes.LOGO, Logo::read)
                .tenantFrom((call, none) -> Optional.of(call.id()), ErrorCode.NOT_FOUND)
                .anonymous(Anonymous.FREE);
    }
}
