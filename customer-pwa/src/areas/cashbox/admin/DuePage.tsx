import { useState } from "preact/hooks";
import { ActionButton, AskingButton } from "../../../platform/members/shared/ActionButton";
import { Page } from "../../../platform/members/shared/Page";
import type { Wire } from "../../../shell/http/wire";
import { Field } from "../../../shell/widgets/Form";
import { Loaded } from "../../../shell/widgets/Loaded";
import { shownDay } from "../shared/days";
import { PlayerOptions, Select } from "../shared/fields";
import { joinWithDots, howSettled, Line } from "../shared/components";
import { useBooks, useTeam } from "../shared/team";
import { t as teamText } from "../shared/texts";
import { t } from "./texts";

export function DuePage({ id }: { id: string }) {
  const { api, change, active, players, mayManage, to } = useTeam();
  const reading = useBooks(() => api.get("/v1/cashbox/dues/{id}", { id }));
  const [latecomer, setLatecomer] = useState("");
  const due = reading.value?.due.name;

  function setShare(playerId: string, exempt: boolean) {
    const what = joinWithDots(t(exempt ? "spare" : "charge"), players.find((each) => each.id === playerId)?.label, due);
    return change(api.put("/v1/cashbox/dues/{id}/shares", { id, body: { playerId, exempt }, what }));
  }
  const save = (action: string, body: Wire["DueChangePatch"]) =>
    change(api.patch("/v1/cashbox/dues/{id}", { id, body, what: joinWithDots(action, due) }));
  return (
    <Page title={due ?? teamText("DUE")} back={{ href: to("dues"), label: teamText("dues") }}>
      <Loaded from={reading}>
        {({ due: { name, cents, day, archived }, shares }) => {
          const others = active.filter((player) => !shares.some(({ playerId }) => playerId === player.id));
          return (
            <>
              <Line cents={cents}>{joinWithDots(shownDay(day), archived && t("archived"))}</Line>
              <ul class="panel log">
                {shares.map(({ playerId, playerName, exempt, entry }) => (
                  <li key={playerId} class="share">
                    <Line note={exempt ? t("exempt") : entry ? howSettled(entry) : undefined}>{playerName}</Line>
                    {mayManage && (
                      <ActionButton task={() => setShare(playerId, !exempt)}>
                        {t(exempt ? "charge" : "spare")}
                      </ActionButton>
                    )}
                  </li>
                ))}
              </ul>
              {mayManage && (
                <>
                  {others.length > 0 && (
                    <AskingButton
                      label={t("addPlayer")}
                      question={t("addPlayer")}
                      action={t("charge")}
                      onConfirm={() => setShare(latecomer, false)}
                    >
                      <Select label={t("name")} value={latecomer} onChoose={setLatecomer} required>
                        <PlayerOptions players={others} />
                      </Select>
                    </AskingButton>
                  )}
                  <AskingButton
                    label={t("rename")}
                    question={t("rename")}
                    action={t("save")}
                    onConfirm={({ edited }) => save(t("rename"), { name: edited("name") })}
                  >
                    <Field name="name" label={t("name")} defaultValue={name} maxLength={100} required />
                  </AskingButton>
                  <ActionButton task={() => save(t(archived ? "restoreDue" : "archiveDue"), { archived: !archived })}>
                    {t(archived ? "restoreDue" : "archiveDue")}
                  </ActionButton>
                  <p class="quiet">{t("archiveDueHelp")}</p>
                </>
              )}
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
