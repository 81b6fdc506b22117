import { Ban, Lock, Pause, SquarePlus } from "lucide";
import { useLayoutEffect } from "preact/hooks";
import { Counter } from "../../areas/stamps/counter/Counter";
import { useWaitingStamps } from "../../areas/stamps/counter/useWaitingStamps";
import { keepFilesOffline } from "../../shell/browser/offlineFiles";
import { Refusal, sentenceFor } from "../../shell/http/failures";
import { POLL_MS } from "../../shell/api/useLiveEvents";
import { useInstall } from "../../shell/browser/install";
import { Icon, Loading } from "../../shell/page/Screen";
import { useInterval } from "../../shell/hooks/useInterval";
import { lazyPage } from "../../shell/widgets/lazyPage";
import { useDarkTheme } from "../../shell/look/useDarkTheme";
import { DeviceProblem, PairAnew } from "./DeviceProblem";
import { MovedCounter } from "./MovedCounter";
import type { Pairing } from "./pairings";
import { t } from "./texts";
import { useDeviceStatus } from "./useDeviceStatus";

const Waiter = lazyPage(async () => (await import("../../areas/club/waiter/Waiter")).Waiter);

export function PairedDevice({ pairing, view }: { pairing: Pairing; view: string }) {
  const { api, status, check, profile, maxCount } = useDeviceStatus(pairing);
  const install = useInstall();
  const isWaiter = profile.station === "waiter";
  useDarkTheme(isWaiter);
  // Also while the device is locked, so that the owner gets to see them.
  const waiting = useWaitingStamps(api, profile.tenant.id, "staff");
  useLayoutEffect(() => void (isWaiter || keepFilesOffline("counter")), []);

  if (status === "connecting") return <Loading />;
  if (status instanceof Refusal && status.movedTo)
    return <MovedCounter to={status.movedTo} pairing={pairing} waiting={waiting} receipt={view} />;
  if (status instanceof Refusal) return <Stopped refusal={status} isWaiter={isWaiter} check={check} />;

  const shared = { api, shop: profile.tenant, refresh: check, offline: status === "offline" };
  const footer = (
    <div class="menu">
      {install && !isWaiter ? (
        <button class="quiet" onClick={install}>
          <Icon of={SquarePlus} />
          {t("install")}
        </button>
      ) : (
        <p class="quiet">{profile.name}</p>
      )}
    </div>
  );
  return isWaiter ? (
    <Waiter {...shared} view={view}>
      {footer}
    </Waiter>
  ) : (
    <Counter {...shared} maxCount={maxCount} waiting={waiting}>
      {footer}
    </Counter>
  );
}

function Stopped({ refusal, isWaiter, check }: { refusal: Refusal; isWaiter: boolean; check: () => unknown }) {
  const locked = refusal.code === "DEVICE_BLOCKED";
  const deleted = refusal.code === "DEVICE_UNKNOWN" || refusal.code === "DEVICE_PROOF_INVALID";
  useInterval(deleted ? undefined : POLL_MS, check);
  return (
    <DeviceProblem
      icon={locked ? Lock : deleted ? Ban : Pause}
      heading={t(locked ? "locked" : deleted ? "deleted" : isWaiter ? "waiterPaused" : "paused")}
      help={sentenceFor(refusal)}
    >
      {!deleted && <p class="quiet centred">{t("resumes")}</p>}
      {!locked && <PairAnew />}
    </DeviceProblem>
  );
}
