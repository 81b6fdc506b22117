import { ArrowLeft, Minus, Plus } from "lucide-preact";
import { QrCode } from "../shell/qr/QrCode";
import { Heading, Icon } from "../shell/Screen";
import { LIFETIME_S, type GiveStamp } from "./GiveStamp";
import { t } from "./texts";

interface CodeViewProps {
  round: GiveStamp;
  maxCount: number;
  showsLink?: boolean;
  goHome: () => void;
}

export function CodeView({ round, maxCount, showsLink, goHome }: CodeViewProps) {
  return (
    <div class="split">
      {round.link ? (
        <QrCode text={round.link} label={t("stampQr")} />
      ) : (
        <div class="qr awaited">
          <span class="spinner" />
        </div>
      )}
      <div class="beside">
        <Heading>{t("pleaseScan")}</Heading>
        <p class={round.offline ? "mistake" : "quiet"} role="status">
          {t(round.offline ? "codeOffline" : "pleaseScanHelp")}
        </p>
        <p class="time-left" role="timer" style={{ "--left": round.secondsLeft / LIFETIME_S }}>
          {t("secondsLeft", { count: round.secondsLeft })}
        </p>
        {maxCount > 1 && <Stepper round={round} maxCount={maxCount} />}
        <button class="button" onClick={goHome}>
          <Icon of={ArrowLeft} />
          {t("back")}
        </button>
        {/* At this page's own address: a browser that came through an SSH tunnel may not reach the public one. */}
        {showsLink && round.link && (
          <a class="stamp-link quiet" href={new URL(round.link).pathname} target="_blank">
            {t("openLink")}
          </a>
        )}
      </div>
    </div>
  );
}

function Stepper({ round, maxCount }: { round: GiveStamp; maxCount: number }) {
  return (
    <div class="stepper">
      <button
        class="button"
        aria-label={t("fewer")}
        disabled={round.count <= 1}
        onClick={() => round.changeCountBy(-1)}
      >
        <Icon of={Minus} />
      </button>
      <output>{t("stampCount", { count: round.count })}</output>
      <button
        class="button"
        aria-label={t("more")}
        disabled={round.count >= maxCount}
        onClick={() => round.changeCountBy(1)}
      >
        <Icon of={Plus} />
      </button>
    </div>
  );
}
