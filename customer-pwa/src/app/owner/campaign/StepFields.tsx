import { Plus } from "lucide";
import { Icon } from "../../../shell/page/Screen";
import type { Wire } from "../../../shell/http/wire";
import { t } from "../shared/texts";

type Step = Wire["RewardStep"];

const MOST_STEPS = 3;

/** The inputs for the rewards along the way. The browser refuses one that makes no sense, at its field. */
export function StepFields({
  steps,
  target,
  onChange,
}: {
  steps: Step[];
  target: number;
  onChange: (steps: Step[]) => void;
}) {
  const change = (index: number, part: Partial<Step>) =>
    onChange(steps.map((step, at) => (at === index ? { ...step, ...part } : step)));
  const last = Math.max(0, ...steps.map(({ stamps }) => stamps));
  return (
    <>
      {steps.map(({ stamps, rewardLabel }, index) => {
        const isTwice = steps.findIndex((other) => other.stamps === stamps) < index;
        const fault = isTwice ? t("stepTwice") : stamps >= target ? t("stepTooLate") : "";
        return (
          <fieldset key={index} class="step">
            <legend>{t("stepNumber", { number: index + 1 })}</legend>
            <label class="labelled">
              {t("stepStamp")}
              <input
                ref={(input) => input?.setCustomValidity(fault)}
                class="field"
                type="number"
                min={1}
                value={stamps || ""}
                onInput={({ currentTarget }) => change(index, { stamps: Number(currentTarget.value) })}
                required
              />
            </label>
            {fault && <p class="mistake">{fault}</p>}
            <label class="labelled">
              {t("stepReward")}
              <input
                class="field"
                maxLength={80}
                pattern=".*\S.*"
                value={rewardLabel}
                onInput={({ currentTarget }) => change(index, { rewardLabel: currentTarget.value })}
                required
              />
            </label>
            <button class="button" type="button" onClick={() => onChange(steps.filter((_, at) => at !== index))}>
              {t("removeStep")}
            </button>
          </fieldset>
        );
      })}
      {steps.length < MOST_STEPS && target > 1 && (
        <button
          class="button"
          type="button"
          onClick={() =>
            onChange([...steps, { stamps: Math.max(1, Math.floor((last + target) / 2)), rewardLabel: "" }])
          }
        >
          <Icon of={Plus} />
          {t("addStep")}
        </button>
      )}
    </>
  );
}
