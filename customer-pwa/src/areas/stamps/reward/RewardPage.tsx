import { useLayoutEffect } from "preact/hooks";
import { Failure } from "../../../shell/page/Failure";
import { replaceWith } from "../../../shell/navigation/navigation";
import { QrCode } from "../../../shell/qr/QrCode";
import { Heading, Loading, Screen } from "../../../shell/page/Screen";
import { useWakeLock } from "../../../shell/hooks/useWakeLock";
import type { Card } from "../shared/cardCache";
import { backToCard, cardAddress, THANKS } from "../shared/links";
import type { CardEvent } from "../shared/CardEvent";
import { t as cardText } from "../shared/texts";
import { t } from "./texts";
import { LIFETIME_S, useRewardCode } from "./useRewardCode";

export function RewardPage({ card, chosen, refresh }: { card: Card; chosen?: string; refresh: () => Promise<void> }) {
  const shop = card.shop.id;
  const { reward, code, secondsLeft, foundRedeemed, error, retry } = useRewardCode(shop, chosen);
  useWakeLock();

  // It takes a card read after the code to tell: one read before may not know the reward yet.
  const waiting = card.rewards.some(({ id }) => id === reward?.id);
  useLayoutEffect(() => {
    if (!reward || (waiting && !foundRedeemed)) return;
    if (waiting) void refresh();
    replaceWith(cardAddress(shop, THANKS), { kind: "redeemed", card, reward } satisfies CardEvent);
  }, [card, foundRedeemed]);

  if (!code) {
    return error ? <Failure error={error} retry={retry} shop={card.shop} back={backToCard(shop)} /> : <Loading />;
  }
  return (
    <Screen title={cardText("redeem")} shop={card.shop} back={backToCard(shop)}>
      <div class="reward-heading">
        <Heading>{reward?.label}</Heading>
        <p class="quiet">{cardText("showAtCounter")}</p>
      </div>
      <QrCode text={code.redeemToken} label={t("rewardQr")} />
      <div class="centred">
        <p class="short-code" translate={false}>
          {code.shortCode.slice(0, 3)} {code.shortCode.slice(3)}
        </p>
        <div class="countdown" style={{ "--left": secondsLeft / LIFETIME_S }} />
        <p class="quiet" role="timer">
          {secondsLeft > 0 ? t("renewsIn", { count: secondsLeft }) : t("renewing")}
        </p>
      </div>
    </Screen>
  );
}
