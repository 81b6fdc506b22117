import "./counter.css";
import { Gift, Stamp, Undo2, WifiOff } from "lucide";
import type { ComponentChildren } from "preact";
import { describeBooking } from "./standing";
import { useQuery } from "../../../shell/hooks/useQuery";
import type { Client } from "../../../shell/api/Client";
import { useLiveEvents } from "../../../shell/api/useLiveEvents";
import type { Look } from "../../../shell/http/wire";
import { Logo } from "../../../shell/page/ShopName";
import { Heading, Icon, Screen, type BackLink } from "../../../shell/page/Screen";
import { useWakeLock } from "../../../shell/hooks/useWakeLock";
import { CardView } from "./CardView";
import { prepareChime } from "./chime";
import { CodeView } from "./CodeView";
import type { CounterModel } from "./CounterModel";
import { Outcome } from "./Outcome";
import { ScanView } from "./ScanView";
import { t } from "./texts";
import { useCounter } from "./useCounter";
import type { WaitingStamps } from "./WaitingStamps";

interface CounterProps {
  api: Client;
  shop: Look;
  /** How many stamps one code may give. */
  maxCount: number;
  /** Called when the shop or the caller's standing may have changed. */
  refresh: () => unknown;
  waiting: WaitingStamps;
  offline?: boolean;
  /** The owner may go by a card's number, and gets a stamp code as a link too, for a try without a second phone. */
  isOwner?: boolean;
  back?: BackLink;
  /** Goes under the two buttons. */
  children?: ComponentChildren;
}

/** Giving a stamp and redeeming a reward, for a paired device and for the owner. */
export function Counter({ api, shop, maxCount, refresh, waiting, offline, isOwner, back, children }: CounterProps) {
  const counter = useCounter(api, shop.id, waiting);
  useWakeLock();
  const design = useQuery(() => api.get("/v1/stamps/design"));

  counter.maxCount = maxCount;
  counter.serverAway = offline === true;
  counter.isOwner = isOwner === true;
  counter.getsLiveEvents = useLiveEvents(
    api,
    (event) => {
      counter.handleEvent(event);
      if (event?.type !== "stamp.claimed") refresh();
      if (event?.type === "tenant.changed" || event?.type === "ready") void design.refresh();
    },
    offline,
  );

  const { screen, goHome } = counter;
  const frame = { shop, layout: "counter", withoutLegalLink: true };
  switch (screen.kind) {
    case "home":
      return (
        <Screen title={t("title", { shop: shop.name })} back={back} {...frame}>
          <Home shop={shop} counter={counter} />
          {children}
        </Screen>
      );
    case "code":
      return (
        <Screen title={t("code.title")} {...frame}>
          <CodeView counter={counter} />
        </Screen>
      );
    case "scanning":
      return (
        <Screen title={t(`scan.${screen.entry.purpose}.title`)} {...frame}>
          <ScanView key={screen.entry.purpose} entry={screen.entry} counter={counter} />
        </Screen>
      );
    case "cardFound":
    case "cardStamped":
    case "newCard":
    case "handOverLink":
      return <CardView screen={screen} shop={shop} design={design.value} goHome={goHome} />;
    default:
      return <Outcome screen={screen} shop={shop} goHome={goHome} />;
  }
}

function Home({ shop, counter }: { shop: Look; counter: CounterModel }) {
  return (
    <>
      <div class="with-icon counter-shop">
        <Logo shop={shop} />
        <Heading>{shop.name}</Heading>
      </div>
      {(counter.serverAway || counter.waiting.count > 0) && (
        <p class="waiting with-icon" role="status">
          <Icon of={WifiOff} />
          {counter.serverAway && t("away")}{" "}
          {counter.waiting.count > 0 && t("waiting", { count: counter.waiting.count })}
        </p>
      )}
      <div class="two-actions" onClickCapture={prepareChime}>
        <button class="button primary" onClick={() => counter.giveStamp()}>
          <Icon of={Stamp} />
          {t("home.stamp")}
        </button>
        <button class="button" onClick={() => counter.redeemReward()}>
          <Icon of={Gift} />
          {t("home.reward")}
        </button>
      </div>
      {/* It keeps its room while there is nothing to undo, so that the two buttons never move. */}
      <div class="undo">
        {counter.undoable && (
          <button class="button" onClick={counter.askToUndo}>
            <Icon of={Undo2} />
            <span>{t("undo.offer", { 0: describeBooking(counter.undoable) })}</span>
          </button>
        )}
      </div>
    </>
  );
}
