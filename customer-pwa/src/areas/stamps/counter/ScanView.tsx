import { ArrowLeft, Check, Delete } from "lucide";
import { useState } from "preact/hooks";
import { Camera, hasCameraAccess } from "../../../shell/qr/Camera";
import { Heading, Icon } from "../../../shell/page/Screen";
import { Stepper } from "./CodeView";
import type { CounterModel } from "./CounterModel";
import type { CodeEntry } from "./CounterScreen";
import { t } from "./texts";

export function ScanView({ entry, counter }: { entry: CodeEntry; counter: CounterModel }) {
  const [hasCamera, setHasCamera] = useState(hasCameraAccess);
  const { purpose } = entry;
  const { stamping, maxCount, goHome } = counter;
  const hint = counter.turn?.hint;
  return (
    <div class="split scanning">
      <div class="beside">
        <Heading>{t(`scan.${purpose}.title`)}</Heading>
        {hasCamera && <Camera onRead={entry.scanned} onUnavailable={() => setHasCamera(false)} />}
        <p class={hint ? "mistake" : "quiet"} role="status">
          {t(hint ? `scan.hint.${hint}` : `scan.${purpose}.${hasCamera ? "help" : "noCamera"}`)}
        </p>
      </div>
      <div class="beside">
        {purpose === "STAMP_OFFLINE" && stamping && maxCount > 1 && <Stepper flow={stamping} maxCount={maxCount} />}
        <Keypad entry={entry} />
        <button class="button" onClick={goHome}>
          <Icon of={ArrowLeft} />
          {t("back")}
        </button>
      </div>
    </div>
  );
}

function Keypad({ entry }: { entry: CodeEntry }) {
  const shown = entry.digits.padEnd(entry.length, "·");
  const key = (digit: number) => (
    <button key={digit} class="button" onClick={() => entry.setDigits(`${entry.digits}${digit}`)}>
      {digit}
    </button>
  );
  return (
    <div class="keypad">
      <output aria-label={t(entry.purpose === "REWARD" ? "shortCode" : "cardNumberField")}>
        {shown.slice(0, entry.length / 2)} {shown.slice(entry.length / 2)}
      </output>
      {[1, 2, 3, 4, 5, 6, 7, 8, 9].map(key)}
      <button class="button" aria-label={t("scan.erase")} onClick={() => entry.setDigits(entry.digits.slice(0, -1))}>
        <Icon of={Delete} />
      </button>
      {key(0)}
      <button
        class="button primary"
        aria-label={t(`scan.${entry.purpose}.submit`)}
        disabled={entry.digits.length < entry.length}
        onClick={entry.submitDigits}
      >
        <Icon of={Check} />
      </button>
    </div>
  );
}
