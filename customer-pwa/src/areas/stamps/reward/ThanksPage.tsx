import { Check } from "lucide";
import type { Wire } from "../../../shell/http/wire";
import { ShopName } from "../../../shell/page/ShopName";
import { Notice, Screen } from "../../../shell/page/Screen";
import type { Card } from "../shared/cardCache";
import { cardAddress } from "../shared/links";
import { t as cardText } from "../shared/texts";
import { t } from "./texts";

export function ThanksPage({ card, reward }: { card: Card; reward: Wire["Reward"] }) {
  // The card may have been read before the redemption.
  const left = card.rewards.filter(({ id }) => id !== reward.id).length;
  return (
    <Screen title={t("thanks")} shop={card.shop}>
      <ShopName shop={card.shop} />
      <div class="thanks">
        <Notice icon={Check} heading={t("thanks")}>
          <div role="status">
            <p class="quiet">{t("redeemed")}</p>
            <p class="goal">{reward.label}</p>
          </div>
          {left > 0 && <p>{t("rewardsLeft", { count: left })}</p>}
        </Notice>
      </div>
      <a class="button primary" href={cardAddress(card.shop.id)} data-returns>
        {cardText("toCard")}
      </a>
    </Screen>
  );
}
