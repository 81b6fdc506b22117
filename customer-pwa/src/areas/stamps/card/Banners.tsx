import { CircleCheck, CloudOff } from "lucide";
import { get } from "../../../shell/api/anonymous";
import { Icon } from "../../../shell/page/Screen";
import { ago } from "../../../shell/texts/age";
import { useAsync } from "../../../shell/hooks/useAsync";
import { useNow } from "../../../shell/hooks/useNow";
import { cardAddress, EARLIER } from "../shared/links";
import type { CardEvent } from "../shared/CardEvent";
import { t } from "../shared/texts";

const CONFETTI = 14;

export function CardEventBanner({ cardEvent }: { cardEvent: CardEvent }) {
  if (cardEvent.kind === "redeemed") return null;
  const state = cardEvent.card?.cardState;
  const extras = (cardEvent.kind === "stamped" ? (cardEvent.extraStamps ?? []) : []).map((kind) => (
    <p key={kind} class="centred">
      {t(kind === "welcome" ? "withWelcome" : "withBonus")}
    </p>
  ));
  if (cardEvent.kind === "stamped" && cardEvent.rewardsEarned > 0) {
    // With fewer stamps on the card than have just come, it has been full in between.
    const wasFull = !state || state.currentStamps < cardEvent.stampsAdded;
    return (
      <div class="celebration" role="status">
        {Array.from({ length: CONFETTI }, (_, piece) => (
          <i key={piece} style={{ "--piece": piece, "--beat": (piece * 5) % 7 }} />
        ))}
        <strong>{t(wasFull ? "cardFull" : "stepReached")}</strong>
        <p>
          {t("stamped", { count: cardEvent.stampsAdded })}{" "}
          {t(wasFull ? "rewardsEarned" : "stepsEarned", { count: cardEvent.rewardsEarned })}
        </p>
        {extras}
      </div>
    );
  }
  // The card is still empty when all that came has made up for what it owed.
  const stamped = state?.currentStamps === 0 ? "madeUp" : "stamped";
  return (
    <>
      <p class="news with-icon" role="status">
        <Icon of={CircleCheck} />
        {cardEvent.kind === "stamped" ? t(stamped, { count: cardEvent.stampsAdded }) : t(cardEvent.kind)}
      </p>
      {extras}
    </>
  );
}

export function OfflineBanner({ seenAt }: { seenAt: number }) {
  const now = useNow(30_000);
  return (
    <div class="offline with-icon" role="status">
      <Icon of={CloudOff} />
      <p>
        <strong>{t("offline", { age: ago(now - seenAt) })}</strong>
        <br />
        {t("offlineHelp")}
      </p>
    </div>
  );
}

export function HandOverBanner({ at }: { at: string }) {
  return <p class="offline">{t("handedOver", { age: ago(Math.max(0, useNow(30_000) - Date.parse(at))) })}</p>;
}

/** A regular's scan starts a new card after the shop has moved, or in an app that keeps cookies of its own. */
export function EarlierCardBanner({ shop, movedFrom }: { shop: string; movedFrom?: string | null }) {
  const serversFormerUrl = useAsync(() => get("/v1/server")).value?.formerUrl;
  const formerUrl = movedFrom ?? serversFormerUrl;
  return (
    <p class="offline centred">
      {t("hadCard")}
      <br />
      {formerUrl && formerUrl !== location.origin && (
        <>
          <a href={formerUrl + cardAddress(shop)}>{t("fetchStamps")}</a>
          {formerUrl.startsWith("http:") && ` ${t("inShopsWifi")}`}
          {" · "}
        </>
      )}
      <a href={cardAddress(shop, EARLIER)}>{t("findEarlier")}</a>
    </p>
  );
}
