import { Cookie, ScanLine } from "lucide";
import { useState } from "preact/hooks";
import { isFinal } from "../../../shell/http/failures";
import { Failure } from "../../../shell/page/Failure";
import { replaceWith } from "../../../shell/navigation/navigation";
import { Icon, Loading, Notice, Screen } from "../../../shell/page/Screen";
import { useAsync } from "../../../shell/hooks/useAsync";
import { useNow } from "../../../shell/hooks/useNow";
import { readCard } from "../shared/cardCache";
import { backToWallet, cardAddress, SCAN, shopOf } from "../shared/links";
import type { CardEvent } from "../shared/CardEvent";
import { t } from "../shared/texts";
import { lookOf } from "../shared/lookOf";
import { claimStamp, startedCard } from "./claimStamp";

const SLOW_MS = 2500;

export function ClaimPage({ qrToken }: { qrToken: string }) {
  // Without its cookie the stamp would land on a card that nobody can open, so the code is left unused.
  if (navigator.cookieEnabled) return <Claim qrToken={qrToken} />;
  return (
    <Screen title={t("cookiesOff")}>
      <Notice icon={Cookie} heading={t("cookiesOff")}>
        <p role="alert">{t("cookiesOffHelp")}</p>
      </Notice>
    </Screen>
  );
}

function Claim({ qrToken }: { qrToken: string }) {
  const shop = shopOf(qrToken);
  const { error, retry } = useAsync(async (signal) => {
    const claimed = await claimStamp(qrToken);
    if (signal.aborted) return;
    const cardEvent: CardEvent = claimed
      ? {
          kind: "stamped",
          card: claimed.card ?? undefined,
          stampsAdded: claimed.stampsAdded ?? 1,
          rewardsEarned: claimed.rewardsEarned ?? 0,
          startedCard: startedCard(claimed),
          extraStamps: claimed.extraStamps ?? [],
        }
      : { kind: "stampedBefore" };
    replaceWith(shop ? cardAddress(shop) : "/", cardEvent);
  });
  return error ? <NoStamp shop={shop} error={error} retry={retry} /> : <Stamping />;
}

function Stamping() {
  const now = useNow(500);
  const [since] = useState(now);
  return <Loading text={t(now - since < SLOW_MS ? "stamping" : "stampingSlowly")} />;
}

function NoStamp({ shop, error, retry }: { shop?: string; error: Error; retry: () => void }) {
  const final = isFinal(error);
  // Only a refusal is worth dressing: without a connection, more requests would only delay the message.
  const { value: known } = useAsync(async () => {
    if (!shop || !final) return {};
    const card = await readCard(shop).catch(() => undefined);
    return { hasCard: card !== undefined, look: card?.card.shop ?? (await lookOf(shop)) };
  });
  if (!known) return <Stamping />;

  const newCodeHelps = final && error.code.startsWith("TOKEN_");
  return (
    <Failure
      error={error}
      retry={retry}
      heading={t(final ? "noStamp" : "noStampYet")}
      shop={known.look}
      back={backToWallet()}
    >
      {newCodeHelps ? (
        <a class="button primary" href={`/#${SCAN}`}>
          <Icon of={ScanLine} />
          {t("scanNewCode")}
        </a>
      ) : (
        <p class="quiet centred">{t(final ? "tellStaff" : "retryIsSafe")}</p>
      )}
      {shop && known.hasCard && (
        <a class="button" href={cardAddress(shop)}>
          {t("toCard")}
        </a>
      )}
    </Failure>
  );
}
