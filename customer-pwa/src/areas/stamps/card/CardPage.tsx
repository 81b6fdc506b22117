import {
  FileLock,
  HeartHandshake,
  History,
  ImageDown,
  KeyRound,
  QrCode,
  RefreshCw,
  ScanLine,
  Share,
  ShieldCheck,
  SquarePlus,
  WalletCards,
} from "lucide";
import { useState } from "preact/hooks";
import { BreakBanner, CardNotes } from "./CardNotes";
import { installsFromShareMenu, useInstall } from "../../../shell/browser/install";
import { useAsync } from "../../../shell/hooks/useAsync";
import { Icon, Screen } from "../../../shell/page/Screen";
import { cardAddress, DATA, INVITE, PICTURE, RENEW, SAVE, SCAN, SHOW, VISITS } from "../shared/links";
import type { CardEvent } from "../shared/CardEvent";
import { Offer } from "../offer/Offer";
import { Rewards } from "../reward/Rewards";
import { t } from "../shared/texts";
import type { Card, SeenCard } from "../shared/cardCache";
import { EarlierCardBanner, CardEventBanner, HandOverBanner, OfflineBanner } from "./Banners";
import { PaperCard } from "./PaperCard";

export function CardPage({ seen: { card, seenAt, stale }, cardEvent }: { seen: SeenCard; cardEvent?: CardEvent }) {
  const shop = card.shop.id;
  const install = useInstall();
  const wifiAlone = location.protocol === "http:";
  const isNewCode = cardEvent?.kind === "renewed" || (cardEvent?.kind === "stamped" && cardEvent.startedCard);
  const offerPicture = !stale && !card.hasPicture && (wifiAlone || isNewCode);
  const urgeToSave = !stale && !card.hasRecoveryCode && isWorthSaving(card);
  // A stamp may also come while the card is open, as a friend's does.
  const [stampsAtFirst] = useState(card.cardState.currentStamps);
  const landing =
    (cardEvent?.kind === "stamped" ? cardEvent.stampsAdded : 0) +
    Math.max(0, card.cardState.currentStamps - stampsAtFirst);

  return (
    <Screen title={t("cardTitle", { shop: card.shop.name })} shop={card.shop}>
      {cardEvent && <CardEventBanner cardEvent={cardEvent} />}
      {stale && <OfflineBanner seenAt={seenAt} />}
      {card.handedOverAt && <HandOverBanner at={card.handedOverAt} />}
      {card.rewards.length > 0 && <Rewards card={card} readOnly={stale} />}
      {card.design?.details.shopBreak && <BreakBanner shopBreak={card.design.details.shopBreak} />}
      <PaperCard card={card} landing={landing} />
      {cardEvent?.kind === "stamped" && cardEvent.startedCard && (
        <EarlierCardBanner shop={shop} movedFrom={card.formerUrl} />
      )}
      {offerPicture && (
        <section class="panel">
          <p class="with-icon">
            <Icon of={ImageDown} />
            {t(wifiAlone ? "pictureUrge" : "pictureOffer")}
          </p>
          <a class={wifiAlone ? "button primary" : "button"} href={cardAddress(shop, PICTURE)}>
            {t("asPicture")}
          </a>
        </section>
      )}
      {card.offer && <Offer offer={card.offer} />}
      {/* A copy that was kept before cards had codes has none. */}
      {card.cardCode && (
        <a class="button" href={cardAddress(shop, SHOW)}>
          <Icon of={QrCode} />
          {t("showCard")}
        </a>
      )}
      {!stale && (
        <a class="button" href={cardAddress(shop, SCAN)}>
          <Icon of={ScanLine} />
          {t("scanStamp")}
        </a>
      )}
      {!stale && !cardEvent && <p class="quiet centred">{t("stampsComeFromCounter")}</p>}
      {!stale && location.protocol === "https:" && <LazyPassButtons shop={shop} />}
      {!stale && card.referralsOn && (
        <section class="panel">
          <p class="with-icon">
            <Icon of={HeartHandshake} />
            {t("inviteUrge")}
          </p>
          <a class="button" href={cardAddress(shop, INVITE)}>
            {t("invite")}
          </a>
        </section>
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
      {card.design && <CardNotes design={card.design} />}
      <nav class="menu">
        {!stale && (
          <a href={cardAddress(shop, VISITS)}>
            <Icon of={History} />
            {t("visits")}
          </a>
        )}
        {!stale && !offerPicture && (
          <a href={cardAddress(shop, PICTURE)}>
            <Icon of={ImageDown} />
            {t("asPicture")}
          </a>
        )}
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
        {!stale && (
          <a href={cardAddress(shop, RENEW)}>
            <Icon of={RefreshCw} />
            {t("renew")}
          </a>
        )}
        <a href="/">
          <Icon of={WalletCards} />
          {t("myCards")}
        </a>
        {!stale && (
          <a href={cardAddress(shop, DATA)}>
            <Icon of={FileLock} />
            {t("myData")}
          </a>
        )}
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

/** The card is whole without them, so nothing shows while they load, or if they do not. */
function LazyPassButtons({ shop }: { shop: string }) {
  const code = useAsync(() => import("../passes/PassButtons")).value;
  return code ? <code.PassButtons shop={shop} /> : null;
}

/** A first stamp is no time for homework. */
function isWorthSaving({ cardState }: Card): boolean {
  return cardState.currentStamps >= 2 || cardState.rewardsAvailable > 0;
}
