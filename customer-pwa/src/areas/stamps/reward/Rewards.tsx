import { Gift, QrCode } from "lucide";
import { Icon } from "../../../shell/page/Screen";
import type { Card } from "../shared/cardCache";
import { cardAddress, REWARD, chosenRewardView } from "../shared/links";
import { t } from "../shared/texts";

/** The rewards that wait on a card, oldest first. Where they differ, the customer chooses. */
export function Rewards({ card, readOnly }: { card: Card; readOnly?: boolean }) {
  const kinds = new Map<string, { id: string; count: number }>();
  for (const { id, label } of card.rewards) {
    const oldest = kinds.get(label) ?? { id, count: 0 };
    kinds.set(label, { ...oldest, count: oldest.count + 1 });
  }
  const chooses = kinds.size > 1 && !readOnly;
  const link = (view: string, label: string) => (
    <a key={view} class="button primary" href={cardAddress(card.shop.id, view)}>
      <Icon of={QrCode} />
      {label}
    </a>
  );
  return (
    <section class="panel rewards">
      <p class="waiting">
        <Icon of={Gift} />
        {t("rewardsWaiting", { count: card.rewards.length })}
      </p>
      <ul>
        {Array.from(kinds, ([label, { count }]) => (
          <li key={label}>{t("rewardTimes", { count, label })}</li>
        ))}
      </ul>
      {chooses
        ? Array.from(kinds, ([label, { id }]) => link(chosenRewardView(id), t("redeemThis", { label })))
        : !readOnly && link(REWARD, t("redeem"))}
    </section>
  );
}
