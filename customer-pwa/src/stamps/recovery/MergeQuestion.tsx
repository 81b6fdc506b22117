import { Merge, TriangleAlert } from "lucide-preact";
import { useState } from "preact/hooks";
import { asError, sentenceFor } from "../../shell/api/failures";
import type { Wire } from "../../shell/api/wire";
import { ShopName } from "../../shell/look/ShopName";
import { replaceWith } from "../../shell/navigation";
import { Heading, Icon, Loading, Screen } from "../../shell/Screen";
import { cardAddress } from "../links";
import { t } from "../texts";
import type { Question } from "./useRecovery";

export function MergeQuestion({ shop, own, other, merge }: Question) {
  const [outcome, setOutcome] = useState<"merging" | Error>();
  function agree() {
    setOutcome("merging");
    merge().catch((thrown: unknown) => setOutcome(asError(thrown)));
  }

  if (outcome === "merging") return <Loading />;
  return (
    <Screen title={t("mergeQuestion")} shop={shop}>
      <ShopName shop={shop} />
      <Heading>{t("mergeQuestion")}</Heading>
      <p>{t("mergeHelp")}</p>
      <dl class="panel">
        <Holdings name={t("cardHere")} state={own} />
        <Holdings name={t("cardOfCode")} state={other} />
      </dl>
      <p class="with-icon">
        <Icon of={TriangleAlert} />
        <strong>{t("mergeWarning")}</strong>
      </p>
      {outcome && (
        <p class="mistake" role="alert">
          {sentenceFor(outcome)}
        </p>
      )}
      <button class="button primary" onClick={agree}>
        <Icon of={Merge} />
        {t("merge")}
      </button>
      <button class="button" onClick={() => replaceWith(cardAddress(shop.id))}>
        {t("keepApart")}
      </button>
    </Screen>
  );
}

function Holdings({ name, state }: { name: string; state: Wire["CardState"] }) {
  return (
    <div>
      <dt class="quiet">{name}</dt>
      <dd class="goal">
        {t("stampCount", { count: state.currentStamps })}
        {state.rewardsAvailable > 0 && `, ${t("rewardCount", { count: state.rewardsAvailable })}`}
      </dd>
    </div>
  );
}
