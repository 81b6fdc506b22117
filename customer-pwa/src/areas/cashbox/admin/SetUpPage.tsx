import { ActionButton } from "../../../platform/members/shared/ActionButton";
import { Page } from "../../../platform/members/shared/Page";
import type { Wire } from "../../../shell/http/wire";
import { returnTo } from "../../../shell/navigation/navigation";
import { useTeam } from "../shared/team";
import { Invitation } from "./Invitation";
import { AddPlayer, useNewPlayers } from "./AddPlayer";
import { Prices } from "./Prices";
import { SettingsForm } from "./Settings";
import { t } from "./texts";

const STEPS = ["players", "prices", "bank", "invite"] as const;

/** The server keeps the step, so any admin goes on from there, on any device. */
export function SetUpPage({ step }: { step: (typeof STEPS)[number] }) {
  const { api, change, players, to } = useTeam();
  const newPlayers = useNewPlayers();
  const place = STEPS.indexOf(step);
  const before = STEPS[place - 1];

  async function moveTo(next: Wire["Team"]["setUp"]) {
    newPlayers.takeTyped();
    await newPlayers.send();
    const what = next === "done" ? t("finishSetUp") : t("toStep", { step: t(`step.${next}`) });
    await change(api.put("/v1/cashbox/team/set-up", { body: { step: next }, what }));
    if (next === "done") returnTo(to());
  }
  const onward = () => moveTo(STEPS[place + 1] ?? "done");
  return (
    <Page title={t(`step.${step}`)} lead={t("step", { place: place + 1, of: STEPS.length })}>
      {step === "players" && (
        <>
          <AddPlayer to={newPlayers} />
          {players.length > 0 && (
            <ul class="panel log">
              {players.map(({ id, label }) => (
                <li key={id}>{label}</li>
              ))}
            </ul>
          )}
        </>
      )}
      {step === "prices" && <Prices />}
      {step === "invite" && <Invitation />}
      {step === "bank" ? (
        <SettingsForm action={t("next")} onSaved={onward} />
      ) : (
        <ActionButton primary task={onward}>
          {t(step === "invite" ? "finish" : "next")}
        </ActionButton>
      )}
      {before && <ActionButton task={() => moveTo(before)}>{t("stepBack")}</ActionButton>}
    </Page>
  );
}
