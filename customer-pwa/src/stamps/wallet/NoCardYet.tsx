import { KeyRound, ScanLine, Stamp } from "lucide-preact";
import { ShopName } from "../../shell/look/ShopName";
import { Icon, Loading, Notice, Screen } from "../../shell/Screen";
import { useAsync } from "../../shell/useAsync";
import { backToWallet, SCAN } from "../links";
import { t } from "../texts";
import { lookOf } from "./lookOf";

/** For a browser without a card of this shop, or without any. */
export function NoCardYet({ shop }: { shop?: string }) {
  const { value: known } = useAsync(async () => ({ look: shop ? await lookOf(shop) : undefined }));
  if (!known) return <Loading />;
  return (
    <Screen title={t("noCard")} shop={known.look} back={shop ? backToWallet() : undefined}>
      {known.look && <ShopName shop={known.look} />}
      <Notice icon={Stamp} heading={t("noCard")}>
        <p>{t(shop ? "noCardHereHelp" : "noCardHelp")}</p>
      </Notice>
      <WaysToACard />
    </Screen>
  );
}

export function WaysToACard() {
  return (
    <>
      <a class="button primary" href={`/#${SCAN}`}>
        <Icon of={ScanLine} />
        {t("scanStamp")}
      </a>
      <a class="button" href="/r">
        <Icon of={KeyRound} />
        {t("enterCode")}
      </a>
    </>
  );
}
