package de.lokaltreu.admin.plan;

import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.plans.Plan;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What a plan costs and includes, in words. */
public final class PlanTexts {

    private PlanTexts() {}

    public static String price(Ui ui, Plan plan) {
        return plan.centsPerMonth() == null
                ? ui.text("plan.price.unknown")
                : ui.text("plan.price", BigDecimal.valueOf(plan.centsPerMonth(), 2));
    }

    public static String stamps(Ui ui, Plan plan) {
        return amount(ui, "plan.stamps", plan.limit());
    }

    public static String devices(Ui ui, Plan plan) {
        return amount(ui, "plan.devices", plan.devicesAllowed());
    }

    public static String referrals(Ui ui, Plan plan) {
        return ui.text(plan.referralsAllowed() ? "plan.referrals" : "plan.referrals.none");
    }

    private static String amount(Ui ui, String key, @Nullable Integer limit) {
        return limit == null ? ui.text(key + ".unlimited") : ui.text(key, limit);
    }
}
