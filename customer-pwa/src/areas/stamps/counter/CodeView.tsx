import { ArrowLeft, Minus, Plus } from "lucide";
import { useState } from "preact/hooks";
import { Camera, hasCameraAccess } from "../../../shell/qr/Camera";
import { QrCode } from "../../../shell/qr/QrCode";
import { Heading, Icon } from "../../../shell/page/Screen";
import type { CounterModel } from "./CounterModel";
import { LIFETIME_S, type GiveStampFlow } from "./GiveStampFlow";
import { t } from "./texts";

/** The stamp code with its countdown, and the camera that watches for a card. */
export function CodeView({ counter }: { counter: CounterModel }) {
  const [hasCamera, setHasCamera] = useState(hasCameraAccess);
  const { stamping: flow, cards, turn, maxCount, isOwner, goHome } = counter;
  if (!flow || !cards) return null;
  const trouble = turn?.hint ? (`scan.hint.${turn.hint}` as const) : flow.offline ? "code.offline" : undefined;
  return (
    <div class="split stamping">
      {flow.link ? (
        <QrCode text={flow.link} label={t("stampQr")} />
      ) : (
        <div class="qr awaited">
          <span class="spinner" />
        </div>
      )}
      <div class="beside">
        <Heading>{t("code.title")}</Heading>
        <p class={trouble ? "mistake" : "quiet"} role="status">
          {t(trouble ?? "code.adviceOrCard")}
        </p>
        {hasCamera && <Camera onRead={cards.stampScanned} onUnavailable={() => setHasCamera(false)} />}
        <p class="time-left" role="timer" style={{ "--left": flow.secondsLeft / LIFETIME_S }}>
          {t("secondsLeft", { count: flow.secondsLeft })}
        </p>
        {maxCount > 1 && <Stepper flow={flow} maxCount={maxCount} />}
        <div class="pair">
          <button class="button" onClick={cards.showNewCard}>
            {t("newCard.offer")}
          </button>
          <button class="button" onClick={cards.search}>
            {t("find.offer")}
          </button>
        </div>
        <button class="button" onClick={goHome}>
          <Icon of={ArrowLeft} />
          {t("back")}
        </button>
        {/* At this page's own address: a browser that came through an SSH tunnel may not reach the public one. */}
        {isOwner && flow.link && (
          <a class="stamp-link quiet" href={new URL(flow.link).pathname} target="_blank">
            {t("openLink")}
          </a>
        )}
      </div>
    </div>
  );
}

export function Stepper({ flow, maxCount }: { flow: GiveStampFlow; maxCount: number }) {
  return (
    <div class="stepper">
      <button
        class="button"
        aria-label={t("code.fewer")}
        disabled={flow.count <= 1}
        onClick={() => flow.changeCountBy(-1)}
      >
        <Icon of={Minus} />
      </button>
      <output>{t("stampCount", { count: flow.count })}</output>
      <button
        class="button"
        aria-label={t("code.more")}
        disabled={flow.count >= maxCount}
        onClick={() => flow.changeCountBy(1)}
      >
        <Icon of={Plus} />
      </button>
    </div>
  );
}
