import { Gift } from "lucide";
import { StampSymbol } from "../shared/StampSymbol";
import { stepSentences, writtenDay } from "../shared/rules";
import { Logo } from "../../../shell/page/ShopName";
import { Heading, Icon } from "../../../shell/page/Screen";
import { t } from "../shared/texts";
import { columnsFor } from "./columns";
import type { Card } from "../shared/cardCache";

export type CardFace = Pick<Card, "shop" | "cardState" | "rewardLabel" | "design" | "expiresOn">;

/** The card as it would lie in a purse. The last `landing` stamps are pressed on as the customer watches. */
export function PaperCard({ card, landing, isPreview }: { card: CardFace; landing: number; isPreview?: boolean }) {
  const { currentStamps, stampsRequired, steps } = card.cardState;
  const owed = card.cardState.stampsOwed ?? 0;
  const earns = (place: number) => place === stampsRequired - 1 || steps?.some(({ stamps }) => stamps === place + 1);
  const firstNew = Math.max(0, currentStamps - landing);

  return (
    <section class="paper-card">
      <div class="shop-name">
        <Logo shop={card.shop} />
        {isPreview ? card.shop.name : <Heading>{card.shop.name}</Heading>}
      </div>
      {card.design?.photoUrl && <img class="card-photo" src={card.design.photoUrl} alt="" />}
      <div class="stamps" aria-hidden="true" style={{ "--columns": columnsFor(stampsRequired) }}>
        {Array.from({ length: stampsRequired }, (_, place) => (
          <span key={place} class={earns(place) ? "place earns" : "place"}>
            {place < currentStamps ? (
              <span
                class={place >= firstNew ? "stamp landing" : "stamp"}
                style={{ "--tilt": `${tiltAt(place)}deg`, "--turn": (place - firstNew) / (currentStamps - firstNew) }}
              >
                <StampSymbol of={card.design?.details.symbol} />
              </span>
            ) : earns(place) ? (
              <Icon of={Gift} />
            ) : (
              place + 1
            )}
          </span>
        ))}
      </div>
      <div class="terms">
        <p class="progress">{t("progress", { current: currentStamps, count: stampsRequired })}</p>
        <p class="quiet">{t("remaining", { count: stampsRequired - currentStamps + owed })}</p>
        <p class="goal">{card.rewardLabel}</p>
        {stepSentences(card.cardState).map((step) => (
          <p key={step} class="quiet">
            {step}
          </p>
        ))}
        {owed > 0 && <p class="remark">{t("owed", { count: owed })}</p>}
        {card.expiresOn && <p class="quiet remark">{t("expiresOn", { day: writtenDay(card.expiresOn) })}</p>}
      </div>
    </section>
  );
}

/** Uneven, as if stamped by hand, but the same at each visit. */
function tiltAt(place: number): number {
  return ((place * 17) % 29) - 14;
}
