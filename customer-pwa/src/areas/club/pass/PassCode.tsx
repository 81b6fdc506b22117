import { WifiOff } from "lucide";
import type { OfflinePass } from "../../../platform/session/accountStorage";
import { QrCode } from "../../../shell/qr/QrCode";
import { Icon } from "../../../shell/page/Screen";
import { useNow } from "../../../shell/hooks/useNow";
import { useWakeLock } from "../../../shell/hooks/useWakeLock";
import { t } from "../shared/texts";
import { passText, STEP_MS } from "./passText";

/** It follows the server's clock and needs no signal. The bar that runs down tells it from a screenshot. */
export function PassCode({ pass: { account, secret, offsetMs } }: { pass: OfflinePass }) {
  useWakeLock();
  const steps = (useNow(1000) + offsetMs) / STEP_MS;
  return (
    <div class="pass">
      <QrCode text={passText(account, secret, Math.floor(steps))} label={t("passQr")} />
      <span class="time-left" style={{ transform: `scaleX(${1 - (steps % 1)})` }} />
      <p class="quiet centred">{t("passHelp")}</p>
    </div>
  );
}

export function NoSignal({ connecting }: { connecting?: boolean }) {
  return (
    <p class="with-icon quiet no-signal" role="status">
      <Icon of={WifiOff} />
      {t(connecting ? "connecting" : "noSignal")}
    </p>
  );
}
