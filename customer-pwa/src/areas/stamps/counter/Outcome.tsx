import { Ban, Check, Clock, Gift, Pause, Smartphone, TriangleAlert, Undo2, WifiOff, X, type IconNode } from "lucide";
import type { ComponentChildren } from "preact";
import { describeBooking, describeCard, remarksOn } from "./standing";
import { sentenceFor } from "../../../shell/http/failures";
import type { Look } from "../../../shell/http/wire";
import { Loading, Notice, Screen } from "../../../shell/page/Screen";
import { isCodeUnusable, isSecondScan, type CounterFailure } from "./CounterFailure";
import type { CounterScreen } from "./CounterScreen";
import { t } from "./texts";

const ICONS: Record<CounterFailure, IconNode> = {
  OFFLINE: WifiOff,
  UNANSWERED: WifiOff,
  CODE_USED: Ban,
  CODE_EXPIRED: Clock,
  CODE_INVALID: X,
  CARD_UNKNOWN: X,
  CARD_OF_OTHER_SHOP: X,
  CARD_DAMAGED: X,
  NO_REWARD: Gift,
  OTHER_CODE_NEEDED: Smartphone,
  JUST_STAMPED: Clock,
  JUST_REDEEMED: Clock,
  AWAY_TOO_LONG: WifiOff,
  NOT_STORED: TriangleAlert,
  TOO_MANY_ATTEMPTS: Pause,
  OTHER: TriangleAlert,
};

/** The others are explained in the server's words. */
const WITH_OWN_ADVICE = [
  "UNANSWERED",
  "CARD_UNKNOWN",
  "CARD_OF_OTHER_SHOP",
  "CARD_DAMAGED",
  "JUST_STAMPED",
  "AWAY_TOO_LONG",
  "NOT_STORED",
] as const;

type Ending =
  | "checking"
  | "stamped"
  | "stampsKept"
  | "handOut"
  | "handedOver"
  | "expired"
  | "failed"
  | "chooseReward"
  | "undoQuestion"
  | "undone";

interface Frame {
  shop: Look;
  goHome: () => void;
}

/** The screens that end a customer's turn, well or badly. */
export function Outcome({ screen, ...frame }: Frame & { screen: Extract<CounterScreen, { kind: Ending }> }) {
  switch (screen.kind) {
    case "checking":
      return <Loading text={t("checking")} />;
    case "stampsKept":
      return (
        <Panel tone="good" icon={Check} heading={t("stamped", { count: screen.stamps })} {...frame}>
          <p role="status">{t("kept.advice")}</p>
        </Panel>
      );
    case "handedOver":
      return <Panel tone="good" icon={Smartphone} heading={t("handOver.done")} {...frame} />;
    case "stamped": {
      const { status } = screen;
      return (
        <Panel tone="good" icon={Check} heading={t("stamped", { count: screen.stamps })} {...frame}>
          <p class="card-state" role="status">
            {status?.cardState && describeCard(status.cardState)}
          </p>
          {status && remarksOn(status) && <p>{remarksOn(status)}</p>}
        </Panel>
      );
    }
    case "chooseReward":
      return (
        <Panel icon={Gift} heading={t("choose.title")} leave="back" {...frame}>
          {screen.rewards.map((reward) => (
            <button key={reward.id} class="button primary" onClick={() => screen.redeem(reward)}>
              {reward.label}
            </button>
          ))}
        </Panel>
      );
    case "undoQuestion":
      return (
        <Panel icon={Undo2} heading={t("undo.title")} next={{ label: t("undo.yes"), run: screen.undo }} {...frame}>
          <p class="reward">{describeBooking(screen.booking)}</p>
          <p>{t(screen.booking.rewardLabel ? "undo.reward" : "undo.stamps")}</p>
        </Panel>
      );
    case "undone":
      return (
        <Panel icon={Undo2} heading={t("undone.title")} {...frame}>
          <p class="reward">{describeBooking(screen.undone)}</p>
          <p role="status">{screen.undone.cardState && describeCard(screen.undone.cardState)}</p>
        </Panel>
      );
    case "handOut":
      return (
        <Panel tone="good" icon={Gift} heading={t("handOut.title")} {...frame}>
          <p class="reward" role="status">
            {screen.reward}
          </p>
          {screen.rewardsLeft > 0 && <p>{t("rewardsLeft", { count: screen.rewardsLeft })}</p>}
        </Panel>
      );
    case "expired": {
      const next = { label: t("expired.new"), run: screen.renew };
      return (
        <Panel icon={Clock} heading={t("expired.title")} next={next} {...frame}>
          <p>{t("expired.advice")}</p>
        </Panel>
      );
    }
    case "failed": {
      const { failure, error } = screen;
      const label = t(isSecondScan(failure) ? `again.${failure}` : isCodeUnusable(failure) ? "scanAgain" : "retry");
      const next = { label, run: screen.retry, isUsuallyASlip: isSecondScan(failure) };
      const advised = WITH_OWN_ADVICE.find((each) => each === failure);
      return (
        <Panel tone="bad" icon={ICONS[failure]} heading={t(`trouble.${failure}`)} next={next} {...frame}>
          <p role="alert">{advised ? t(`advice.${advised}`) : error && sentenceFor(error)}</p>
        </Panel>
      );
    }
  }
}

interface PanelProps extends Frame {
  tone?: "good" | "bad";
  icon: IconNode;
  heading: string;
  next?: { label: string; run: () => void; isUsuallyASlip?: boolean };
  leave?: "back" | "done";
  children?: ComponentChildren;
}

function Panel({ shop, goHome, tone, icon, heading, next, leave = next ? "back" : "done", children }: PanelProps) {
  return (
    <Screen title={heading} shop={shop} layout="counter" withoutLegalLink>
      <div class={`outcome ${tone ?? ""}`}>
        <Notice icon={icon} heading={heading}>
          {children}
        </Notice>
        {next && (
          <button class={next.isUsuallyASlip ? "button" : "button primary"} onClick={next.run}>
            {next.label}
          </button>
        )}
        <button class={next?.isUsuallyASlip ? "button primary" : "button"} onClick={goHome}>
          {t(leave)}
        </button>
      </div>
    </Screen>
  );
}
