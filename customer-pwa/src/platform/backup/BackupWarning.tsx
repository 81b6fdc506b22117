import { HardDrive } from "lucide";
import type { Client } from "../../shell/api/Client";
import { Icon } from "../../shell/page/Screen";
import { useQuery } from "../../shell/hooks/useQuery";
import { t } from "./texts";
import { warningFor } from "./warning";

/** Tells an owner who may never open the desktop app that a broken disk would take everything with it. */
export function BackupWarning({ api }: { api: Client }) {
  const status = useQuery(() => api.get("/v1/backup")).value;
  const warning = status && warningFor(status);
  if (!warning) return null;
  return (
    <div class="panel">
      <p class="with-icon">
        <Icon of={HardDrive} />
        <strong>{t(warning)}</strong>
      </p>
      <p class="quiet">{t(status.setByOperator ? "askOperator" : "inTheApp")}</p>
    </div>
  );
}
