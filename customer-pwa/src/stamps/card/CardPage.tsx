import { KeyRound, ScanLine, Share, ShieldCheck, SquarePlus, WalletCards } from "lucide-preact";
import { installsFromShareMenu, useInstall } from "../../shell/install";
import { Icon, Screen } from "../../shell/Screen";
import { cardAddress, SAVE, SCAN } from "../links";
import type { News } from "../news";
import { Rewards } from "../reward/Rewards";
import { t } from "../texts";
import type { Card, SeenCard } from "./lastSeen";
import { NewsBanner, OfflineBanner } from "./Banners";
import { PaperCard } from "./PaperCard";

export function CardPage({ seen: { card, seenAt, stale }, news }: { seen: SeenCard; news?: News }) {
  const shop = card.shop.id;
  const install = useInstall();
  const urgeToSave = !stale && !card.hasRecoveryCode && isWorthSaving(card);

  return (
    <Screen title={t("cardTitle", { shop: card.shop.name })} shop={card.shop}>
      {news && <NewsBanner news={news} />}
      {stale && <OfflineBanner seenAt={seenAt} />}
      {card.rewards.length > 0 && <Rewards card={card} readOnly={stale} />}
      <PaperCard card={card} landing={news?.kind === "stamped" ? news.stampsAdded : 0} />
      {!stale && (
        <a class="button" href={cardAddress(shop, SCAN)}>
          <Icon of={ScanLine} />
          {t("scanStamp")}
        </a>
      )}
      {urgeToSave && (
        <section class="panel">
          <p class="with-icon">
            <Icon of={ShieldCheck} />
            {t("saveUrge")}
          </p>
          <a class="button" href={cardAddress(shop, SAVE)}>
            {t("saveCard")}
          </a>
        </section>
      )}
      <nav class="menu">
        {!stale && !urgeToSave && (
          <a href={cardAddress(shop, SAVE)}>
            <Icon of={ShieldCheck} />
            {t("saveCard")}
          </a>
        )}
        {!stale && (
          <a href="/r">
            <Icon of={KeyRound} />
            {t("enterCode")}
          </a>
        )}
        <a href="/">
          <Icon of={WalletCards} />
          {t("myCards")}
        </a>
        {install && (
          <button onClick={install}>
            <Icon of={SquarePlus} />
            {t("install")}
          </button>
        )}
        {installsFromShareMenu && (
          <p>
            <Icon of={Share} />
            {t("installOnIos")}
          </p>
        )}
      </nav>
    </Screen>
  );
}

/** A first stamp is no time for homework. */
function isWorthSaving({ cardState }: Card): boolean {
  return cardState.currentStamps >= 2 || cardState.rewardsAvailable > 0;
}
