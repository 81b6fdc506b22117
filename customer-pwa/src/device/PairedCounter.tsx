import { Ban, Lock, Pause, SquarePlus } from "lucide-preact";
import { Counter } from "../counter/Counter";
import { Refusal, sentenceFor } from "../shell/api/failures";
import { POLL_MS } from "../shell/api/useHints";
import { useInstall } from "../shell/install";
import { Icon, Loading } from "../shell/Screen";
import { useEvery } from "../shell/useEvery";
import { Obstacle, PairAnew } from "./Obstacle";
import type { Pairing } from "./pairings";
import { t } from "./texts";
import { useStanding } from "./useStanding";

export function PairedCounter({ pairing }: { pairing: Pairing }) {
  const { api, standing, check, profile, maxCount } = useStanding(pairing);
  const install = useInstall();

  if (standing === "connecting") return <Loading />;
  if (standing instanceof Refusal) return <Stopped refusal={standing} check={check} />;
  return (
    <Counter api={api} shop={profile.tenant} maxCount={maxCount} refresh={check} offline={standing === "offline"}>
      <div class="menu">
        {install ? (
          <button class="quiet" onClick={install}>
            <Icon of={SquarePlus} />
            {t("install")}
          </button>
        ) : (
          <p class="quiet">{profile.name}</p>
        )}
      </div>
    </Counter>
  );
}

function Stopped({ refusal, check }: { refusal: Refusal; check: () => unknown }) {
  const locked = refusal.code === "DEVICE_BLOCKED";
  const deleted = refusal.code === "DEVICE_UNKNOWN" || refusal.code === "DEVICE_PROOF_INVALID";
  useEvery(deleted ? undefined : POLL_MS, check);
  return (
    <Obstacle
      icon={locked ? Lock : deleted ? Ban : Pause}
      heading={t(locked ? "locked" : deleted ? "deleted" : "paused")}
      help={sentenceFor(refusal)}
    >
      {!deleted && <p class="quiet centred">{t("resumes")}</p>}
      {!locked && <PairAnew />}
    </Obstacle>
  );
}
