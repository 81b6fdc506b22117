import { KeyRound, ScanLine, Stamp } from "lucide";
import { ShopName } from "../../../shell/page/ShopName";
import { Icon, Loading, Notice, Screen } from "../../../shell/page/Screen";
import { useAsync } from "../../../shell/hooks/useAsync";
import { backToWallet, SCAN } from "./links";
import { t } from "./texts";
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
      <GetCardLinks />
    </Screen>
  );
}

export function GetCardLinks() {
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
