import type { Wire } from "../../shell/api/wire";
import { addressOf } from "../links";
import { t } from "../texts";

const WARNING_PERCENT = 80;

export function PlanWarning({ use: { stampsUsed, limit } }: { use: Wire["PlanUse"] }) {
  if (typeof limit !== "number" || 100 * stampsUsed < WARNING_PERCENT * limit) return null;
  return (
    <p class="panel">
      {t("planNearlyUsed", { used: stampsUsed, limit })}
      <a href={addressOf("plan")}>{t("seePlans")}</a>
    </p>
  );
}
