package de.lokaltreu.api.plans;

import static de.lokaltreu.api.wire.Caller.OWNER;

import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.api.wire.Route;

/** The plans, and a tenant's choice among them. */
public final class PlanRoutes {
    public static final Route<None, Page<Plan>> LIST = Route.get("/v1/plans", "The plans that this server offers")
            .by(OWNER)
            .answersPageOf(Plan.class);

    public static final Route<None, PlanUse> CURRENT = Route.get(
                    "/v1/admins/plan", "The tenant's plan and this month's use of it")
            .by(OWNER)
            .answers(200, PlanUse.class);

    public static final Route<PlanChoice, PlanUse> CHANGE = Route.put("/v1/admins/plan", "Change the plan, at once")
            .by(OWNER)
            .takes(PlanChoice.class)
            .answers(200, PlanUse.class);

    private PlanRoutes() {}
}
