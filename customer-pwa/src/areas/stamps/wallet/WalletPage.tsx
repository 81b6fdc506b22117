import { ChevronRight, Gift } from "lucide";
import { useEffect } from "preact/hooks";
import { describeProgress } from "../shared/progress";
import { Failure } from "../../../shell/page/Failure";
import { GROUPS, knownGroups } from "../../../shell/navigation/groups";
import { accentStyle } from "../../../shell/look/accent";
import { ShopName } from "../../../shell/page/ShopName";
import { replaceWith } from "../../../shell/navigation/navigation";
import { Heading, Icon, Loading, Screen } from "../../../shell/page/Screen";
import { useAsync } from "../../../shell/hooks/useAsync";
import { useRetryWhenOnline } from "../../../shell/hooks/useRetryWhenOnline";
import { OfflineBanner } from "../card/Banners";
import { readCards, type Card } from "../shared/cardCache";
import { cardAddress } from "../shared/links";
import { t } from "../shared/texts";
import { NoCardYet, GetCardLinks } from "../shared/NoCardYet";

/** This browser's cards. */
export function WalletPage() {
  const { value: cards, error, retry } = useAsync(readCards);
  const stale = cards?.[0]?.stale;
  useRetryWhenOnline(stale ? retry : undefined);

  if (error) return <Failure error={error} retry={retry} />;
  if (!cards) return <Loading />;
  if (cards.length === 0) return knownGroups().length > 0 ? <ToGroups /> : <NoCardYet />;
  return (
    <Screen title={t("myCards")}>
      <Heading>{t("myCards")}</Heading>
      {stale && <OfflineBanner seenAt={Math.min(...cards.map(({ seenAt }) => seenAt))} />}
      <ul class="wallet">
        {cards
          .map(({ card }) => card)
          .sort((one, other) => one.shop.name.localeCompare(other.shop.name))
          .map((card) => (
            <WalletCard key={card.shop.id} card={card} />
          ))}
      </ul>
      {!stale && <GetCardLinks />}
    </Screen>
  );
}

/** A member who has no card has not come for one. */
function ToGroups() {
  useEffect(() => replaceWith(GROUPS), []);
  return <Loading />;
}

function WalletCard({ card: { shop, cardState } }: { card: Card }) {
  return (
    <li class="accented" style={accentStyle(shop.accentColor)}>
      <a class="paper-card" href={cardAddress(shop.id)}>
        <ShopName shop={shop} />
        <div class="summary with-icon">
          <div>
            <p>{describeProgress(cardState)}</p>
            {cardState.rewardsAvailable > 0 && (
              <p class="waiting">
                <Icon of={Gift} />
                {t("rewardsWaiting", { count: cardState.rewardsAvailable })}
              </p>
            )}
          </div>
          <Icon of={ChevronRight} />
        </div>
      </a>
    </li>
  );
}
