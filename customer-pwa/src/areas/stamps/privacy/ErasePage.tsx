import { Trash2, TriangleAlert } from "lucide";
import { isRefusal } from "../../../shell/http/failures";
import { Failure, ErrorMessage } from "../../../shell/page/Failure";
import { ShopName } from "../../../shell/page/ShopName";
import { replaceWith } from "../../../shell/navigation/navigation";
import { Heading, Icon, Loading, Screen } from "../../../shell/page/Screen";
import { useAction } from "../../../shell/hooks/useAction";
import { useAsync } from "../../../shell/hooks/useAsync";
import { CardBalance } from "../shared/CardBalance";
import { readCard } from "../shared/cardCache";
import { backToCard, cardAddress, DATA, ERASED } from "../shared/links";
import { t } from "./texts";
import { NoCardYet } from "../shared/NoCardYet";
import { eraseCard } from "./eraseCard";

/** Asks before erasing. Unlike the card's other views it is not live, or a late query could store the card again. */
export function ErasePage({ shop }: { shop: string }) {
  const { value: seen, error, retry } = useAsync(() => readCard(shop));
  const erasing = useAction(async () => {
    await eraseCard(shop);
    replaceWith("/", ERASED);
  });
  if (isRefusal(error, "CARD_REQUIRED")) return <NoCardYet shop={shop} />;
  if (error) return <Failure error={error} retry={retry} back={backToCard(shop)} />;
  if (!seen) return <Loading />;

  const { card } = seen;
  return (
    <Screen title={t("eraseQuestion")} shop={card.shop}>
      <ShopName shop={card.shop} />
      <Heading>{t("eraseQuestion")}</Heading>
      <dl class="panel">
        <CardBalance name={t("eraseLoses")} state={card.cardState} />
      </dl>
      <p class="with-icon">
        <Icon of={TriangleAlert} />
        <strong>{t("eraseWarning")}</strong>
      </p>
      <ErrorMessage error={erasing.error} />
      <a class="button primary" href={cardAddress(shop, DATA)} data-returns>
        {t("keepCard")}
      </a>
      <button class="button danger" onClick={erasing.run} aria-disabled={erasing.busy}>
        <Icon of={Trash2} />
        {t("eraseForGood")}
      </button>
    </Screen>
  );
}
