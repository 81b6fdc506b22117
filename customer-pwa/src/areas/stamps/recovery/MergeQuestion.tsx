import { Merge, TriangleAlert } from "lucide";
import { useState } from "preact/hooks";
import { asError, isFinal } from "../../../shell/http/failures";
import { ErrorMessage } from "../../../shell/page/Failure";
import { ShopName } from "../../../shell/page/ShopName";
import { Heading, Icon, Loading, Screen } from "../../../shell/page/Screen";
import { t as shellText } from "../../../shell/changes/texts";
import { RadioGroup } from "../../../shell/widgets/RadioGroup";
import { CardBalance } from "../shared/CardBalance";
import { t } from "./texts";
import type { Question } from "./useRecovery";

export function MergeQuestion({ shop, own, other, rewardChoices, merge, keepApart }: Question) {
  const [outcome, setOutcome] = useState<"merging" | Error>();
  const [termsOf, setTermsOf] = useState(rewardChoices[0]?.termsOf);
  function agree() {
    setOutcome("merging");
    merge(termsOf).catch((thrown: unknown) => setOutcome(asError(thrown)));
  }

  if (outcome === "merging") return <Loading />;
  // The cards may be one by now, so trying again keeps to the choice that was sent.
  const unanswered = outcome !== undefined && !isFinal(outcome);
  return (
    <Screen title={t("mergeQuestion")} shop={shop}>
      <ShopName shop={shop} />
      <Heading>{t("mergeQuestion")}</Heading>
      <p>{t("mergeHelp")}</p>
      <dl class="panel">
        <CardBalance name={t("cardHere")} state={own} />
        <CardBalance name={t("cardOfCode")} state={other} />
      </dl>
      {termsOf && !unanswered && (
        <RadioGroup
          question={t("mergeWhichReward")}
          options={rewardChoices.map((choice) => ({
            value: choice.termsOf,
            label: t("mergeTerms", { reward: choice.rewardLabel, count: choice.stampsRequired }),
          }))}
          chosen={termsOf}
          onChoose={setTermsOf}
        />
      )}
      <p class="with-icon">
        <Icon of={TriangleAlert} />
        <strong>{t("mergeWarning")}</strong>
      </p>
      {unanswered ? (
        <p class="mistake" role="alert">
          {shellText("unanswered")} {t("merge")}. {shellText("resendIsSafe")}
        </p>
      ) : (
        <ErrorMessage error={outcome} />
      )}
      <button class="button primary" onClick={agree}>
        <Icon of={Merge} />
        {t("merge")}
      </button>
      <button class="button" onClick={keepApart}>
        {t("keepApart")}
      </button>
    </Screen>
  );
}
