import { RefreshCw } from "lucide";
import { post } from "../../../shell/api/anonymous";
import { useAction } from "../../../shell/hooks/useAction";
import { replaceWith } from "../../../shell/navigation/navigation";
import { ErrorMessage } from "../../../shell/page/Failure";
import { Heading, Icon, Screen } from "../../../shell/page/Screen";
import type { Card } from "../shared/cardCache";
import type { CardEvent } from "../shared/CardEvent";
import { backToCard, cardAddress } from "../shared/links";
import { t } from "./texts";

export function RenewPage({ card: { shop }, onRenewed }: { card: Card; onRenewed: () => Promise<void> }) {
  const { run, busy, error } = useAction(async () => {
    await post("/v1/cards/current/renew", { shop: shop.id });
    await onRenewed();
    replaceWith(cardAddress(shop.id), { kind: "renewed" } satisfies CardEvent);
  });
  return (
    <Screen title={t("renewTitle")} shop={shop} back={backToCard(shop.id)}>
      <Heading>{t("renewTitle")}</Heading>
      <p>{t("renewHelp")}</p>
      <p class="panel">{t("renewEnds")}</p>
      <ErrorMessage error={error} />
      <button class="button primary" onClick={run} aria-disabled={busy}>
        <Icon of={RefreshCw} />
        {t("renewNow")}
      </button>
    </Screen>
  );
}
