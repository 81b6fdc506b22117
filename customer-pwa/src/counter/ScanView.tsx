import { ArrowLeft, CameraOff, Check, Delete } from "lucide-preact";
import { useState } from "preact/hooks";
import { Camera, hasCameraAccess } from "../shell/qr/Camera";
import { Heading, Icon } from "../shell/Screen";
import { SHORT_CODE_LENGTH } from "./codes";
import type { RedeemReward } from "./RedeemReward";
import { t } from "./texts";

export function ScanView({ round, goHome }: { round: RedeemReward; goHome: () => void }) {
  const [hasCamera, setHasCamera] = useState(hasCameraAccess);
  return (
    <div class="split scanning">
      <div class="beside">
        <Heading>{t("redeemReward")}</Heading>
        {hasCamera ? (
          <Camera onRead={round.scanned} onUnavailable={() => setHasCamera(false)} />
        ) : (
          <span class="seal">
            <Icon of={CameraOff} />
          </span>
        )}
        <p class={round.hint ? "mistake" : "quiet"} role="status">
          {t(round.hint?.about ?? (hasCamera ? "scanHelp" : "noCamera"))}
        </p>
      </div>
      <div class="beside">
        <Keypad round={round} />
        <button class="button" onClick={goHome}>
          <Icon of={ArrowLeft} />
          {t("back")}
        </button>
      </div>
    </div>
  );
}

function Keypad({ round }: { round: RedeemReward }) {
  const shown = round.digits.padEnd(SHORT_CODE_LENGTH, "·");
  const key = (digit: number) => (
    <button key={digit} class="button" onClick={() => round.setDigits(`${round.digits}${digit}`)}>
      {digit}
    </button>
  );
  return (
    <div class="keypad">
      <output aria-label={t("shortCode")}>
        {shown.slice(0, 3)} {shown.slice(3)}
      </output>
      {[1, 2, 3, 4, 5, 6, 7, 8, 9].map(key)}
      <button class="button" aria-label={t("erase")} onClick={() => round.setDigits(round.digits.slice(0, -1))}>
        <Icon of={Delete} />
      </button>
      {key(0)}
      <button
        class="button primary"
        aria-label={t("submit")}
        disabled={round.digits.length < SHORT_CODE_LENGTH}
        onClick={round.submitDigits}
      >
        <Icon of={Check} />
      </button>
    </div>
  );
}
