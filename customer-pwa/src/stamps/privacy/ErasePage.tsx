import { Trash2, TriangleAlert } from "lucide-preact";
import { isRefusal } from "../../shell/api/failures";
import { Failure, Mistake } from "../../shell/Failure";
import { ShopName } from "../../shell/look/ShopName";
import { replaceWith } from "../../shell/navigation";
import { Heading, Icon, Loading, Screen } from "../../shell/Screen";
import { useAction } from "../../shell/useAction";
import { useAsync } from "../../shell/useAsync";
import { Holdings } from "../card/Holdings";
import { readCard } from "../card/lastSeen";
import { backToCard, cardAddress, DATA } from "../links";
import { t } from "../texts";
import { NoCardYet } from "../wallet/NoCardYet";
import { eraseCard } from "./eraseCard";
import { ERASED } from "./ErasedPage";

/** Asks before erasing. Unlike the card's other views it is not live, or a late reading could store the card again. */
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
        <Holdings name={t("eraseLoses")} state={card.cardState} />
      </dl>
      <p class="with-icon">
        <Icon of={TriangleAlert} />
        <strong>{t("eraseWarning")}</strong>
      </p>
      <Mistake error={erasing.error} />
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
