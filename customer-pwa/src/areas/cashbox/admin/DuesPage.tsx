import { useState } from "preact/hooks";
import { Page } from "../../../platform/members/shared/Page";
import { replaceWith } from "../../../shell/navigation/navigation";
import { Choice, Field, Form, type Fields } from "../../../shell/widgets/Form";
import { Loaded } from "../../../shell/widgets/Loaded";
import { shownDay } from "../shared/days";
import { AmountField, amountIn, DayField, PlayerTicks } from "../shared/fields";
import { joinWithDots, Line } from "../shared/components";
import { useBooks, useTeam } from "../shared/team";
import { t as teamText } from "../shared/texts";
import { t } from "./texts";

export function DuesPage() {
  const { api, mayManage, to } = useTeam();
  const dues = useBooks(() => api.get("/v1/cashbox/dues"));
  const [all, setAll] = useState(false);
  return (
    <Page title={teamText("dues")}>
      {mayManage && (
        <a class="button primary" href={to("new-due")}>
          {t("newDue")}
        </a>
      )}
      <Loaded from={dues}>
        {({ items }) => {
          const shown = items.filter(({ archived }) => all || !archived);
          return (
            <>
              <nav class="panel menu">
                {shown.map(({ id, name, cents, day, archived }) => (
                  <a key={id} href={to(`dues/${id}`)}>
                    <Line cents={cents} note={joinWithDots(shownDay(day), archived && t("archived"))}>
                      {name}
                    </Line>
                  </a>
                ))}
                {shown.length === 0 && <p>{t("emptyList")}</p>}
              </nav>
              {items.some(({ archived }) => archived) && (
                <Choice label={t("showArchived")} checked={all} onChange={setAll} />
              )}
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}

export function NewDuePage() {
  const { api, change, active, to } = useTeam();
  const [playerIds, setPlayerIds] = useState(active.map(({ id }) => id));
  const [spared, setSpared] = useState<string[]>([]);

  async function add(fields: Fields) {
    const exempt = spared.filter((id) => playerIds.includes(id));
    const body = { name: fields.text("name"), cents: amountIn(fields), day: fields.text("day"), playerIds, exempt };
    const { due } = await change(api.post("/v1/cashbox/dues", { body, what: joinWithDots(t("setDue"), body.name) }));
    replaceWith(to(`dues/${due.id}`));
  }
  return (
    <Page title={t("newDue")} back={{ href: to("dues"), label: teamText("dues") }}>
      <Form action={t("setDue")} onSubmit={add}>
        <Field name="name" label={t("name")} maxLength={100} autocomplete="off" required />
        <AmountField />
        <DayField mayLieAhead />
        <PlayerTicks legend={t("dueFor")} players={active} chosen={playerIds} onChoose={setPlayerIds} required />
        <details>
          <summary>{t("exemptSome")}</summary>
          <PlayerTicks
            legend={t("exempt")}
            players={active.filter(({ id }) => playerIds.includes(id))}
            chosen={spared}
            onChoose={setSpared}
          />
        </details>
      </Form>
    </Page>
  );
}
