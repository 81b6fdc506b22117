import { Ban, Lock, Pause, SquarePlus } from "lucide-preact";
import { Counter } from "../counter/Counter";
import { Refusal, sentenceFor } from "../shell/api/failures";
import { POLL_MS } from "../shell/api/useHints";
import { useInstall } from "../shell/install";
import { Icon, Loading } from "../shell/Screen";
import { useEvery } from "../shell/useEvery";
import { Lazy } from "../widgets/Lazy";
import { useNight } from "../widgets/useNight";
import { Obstacle, PairAnew } from "./Obstacle";
import type { Pairing } from "./pairings";
import { t } from "./texts";
import { useStanding } from "./useStanding";

export function PairedDevice({ pairing, view }: { pairing: Pairing; view: string }) {
  const { api, standing, check, profile, maxCount } = useStanding(pairing);
  const install = useInstall();
  const isWaiter = profile.station === "waiter";
  useNight(isWaiter);

  if (standing === "connecting") return <Loading />;
  if (standing instanceof Refusal) return <Stopped refusal={standing} isWaiter={isWaiter} check={check} />;

  const shared = { api, shop: profile.tenant, refresh: check, offline: standing === "offline" };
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
    <Lazy load={() => import("../waiter/Waiter")}>
      {({ Waiter }) => (
        <Waiter {...shared} view={view}>
          {footer}
        </Waiter>
      )}
    </Lazy>
  ) : (
    <Counter {...shared} maxCount={maxCount}>
      {footer}
    </Counter>
  );
}

function Stopped({ refusal, isWaiter, check }: { refusal: Refusal; isWaiter: boolean; check: () => unknown }) {
  const locked = refusal.code === "DEVICE_BLOCKED";
  const deleted = refusal.code === "DEVICE_UNKNOWN" || refusal.code === "DEVICE_PROOF_INVALID";
  useEvery(deleted ? undefined : POLL_MS, check);
  return (
    <Obstacle
      icon={locked ? Lock : deleted ? Ban : Pause}
      heading={t(locked ? "locked" : deleted ? "deleted" : isWaiter ? "waiterPaused" : "paused")}
      help={sentenceFor(refusal)}
    >
      {!deleted && <p class="quiet centred">{t("resumes")}</p>}
      {!locked && <PairAnew />}
    </Obstacle>
  );
}
