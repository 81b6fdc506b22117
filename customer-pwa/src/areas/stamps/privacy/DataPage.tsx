import { Download, Trash2 } from "lucide";
import { get } from "../../../shell/api/anonymous";
import type { Look } from "../../../shell/http/wire";
import { downloadJson } from "../../../shell/browser/download";
import { ErrorMessage } from "../../../shell/page/Failure";
import { Heading, Icon, Screen } from "../../../shell/page/Screen";
import { useAction } from "../../../shell/hooks/useAction";
import { backToCard, cardAddress, ERASE } from "../shared/links";
import { t as cardText } from "../shared/texts";
import { t } from "./texts";

/** A customer's two rights over a card: a copy of its data, and its erasure. */
export function DataPage({ shop }: { shop: Look }) {
  const { run, busy, error } = useAction(async () => {
    const data = await get("/v1/cards/current/export", { shop: shop.id });
    downloadJson(data, t("dataFile"));
  });
  return (
    <Screen title={cardText("myData")} shop={shop} back={backToCard(shop.id)}>
      <Heading>{cardText("myData")}</Heading>
      <p>{t("myDataHelp")}</p>
      <section class="panel">
        <p>{t("downloadHelp")}</p>
        <ErrorMessage error={error} />
        <button class="button" onClick={run} aria-disabled={busy}>
          <Icon of={Download} />
          {t("downloadData")}
        </button>
      </section>
      <section class="panel">
        <p>{t("eraseHelp")}</p>
        <a class="button danger" href={cardAddress(shop.id, ERASE)}>
          <Icon of={Trash2} />
          {t("eraseCard")}
        </a>
      </section>
    </Screen>
  );
}
