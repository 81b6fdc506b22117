import { Ban, Check, Clock, Gift, Pause, TriangleAlert, WifiOff, X, type LucideIcon } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { sentenceFor } from "../shell/api/failures";
import type { Look } from "../shell/api/wire";
import { Loading, Notice, Screen } from "../shell/Screen";
import { condemnsCode, type Step, type Trouble } from "./steps";
import { t } from "./texts";

const ICONS: Record<Trouble, LucideIcon> = {
  offline: WifiOff,
  unanswered: WifiOff,
  codeUsed: Ban,
  codeExpired: Clock,
  codeInvalid: X,
  tooMany: Pause,
  other: TriangleAlert,
};

interface Frame {
  shop: Look;
  goHome: () => void;
}

/** The screens that end a customer's turn, well or badly. */
export function Outcome({ step, ...frame }: Frame & { step: Exclude<Step, { kind: "home" | "code" | "scanning" }> }) {
  switch (step.kind) {
    case "redeeming":
      return <Loading text={t("redeeming")} />;
    case "stamped": {
      const { card } = step;
      return (
        <Panel tone="good" icon={Check} heading={t("stamped", { count: step.stamps })} {...frame}>
          <p class="card-state" role="status">
            {card && t("onCard", { current: card.currentStamps, required: card.stampsRequired })}
            {!!card?.rewardsAvailable && ` · ${t("rewardsWaiting", { count: card.rewardsAvailable })}`}
          </p>
        </Panel>
      );
    }
    case "handOver":
      return (
        <Panel tone="good" icon={Gift} heading={t("handOver")} {...frame}>
          <p class="reward" role="status">
            {step.reward}
          </p>
          {step.rewardsLeft > 0 && <p>{t("rewardsLeft", { count: step.rewardsLeft })}</p>}
        </Panel>
      );
    case "expired": {
      const next = { label: t("newCode"), run: step.round.showNewCode };
      return (
        <Panel icon={Clock} heading={t("expired")} next={next} {...frame}>
          <p>{t("expiredHelp")}</p>
        </Panel>
      );
    }
    case "failed": {
      const { trouble } = step;
      const next = { label: t(condemnsCode(trouble) ? "scanAgain" : "retry"), run: step.retry };
      return (
        <Panel tone="bad" icon={ICONS[trouble]} heading={t(trouble)} next={next} {...frame}>
          <p role="alert">{trouble === "unanswered" ? t("unansweredHelp") : sentenceFor(step.error)}</p>
        </Panel>
      );
    }
  }
}

interface PanelProps extends Frame {
  tone?: "good" | "bad";
  icon: LucideIcon;
  heading: string;
  next?: { label: string; run: () => void };
  children: ComponentChildren;
}

function Panel({ shop, goHome, tone, icon, heading, next, children }: PanelProps) {
  return (
    <Screen title={heading} shop={shop} layout="counter" withoutLegalLink>
      <div class={`outcome ${tone ?? ""}`}>
        <Notice icon={icon} heading={heading}>
          {children}
        </Notice>
        {next && (
          <button class="button primary" onClick={next.run}>
            {next.label}
          </button>
        )}
        <button class="button" onClick={goHome}>
          {t(next ? "back" : "done")}
        </button>
      </div>
    </Screen>
  );
}
