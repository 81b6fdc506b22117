import { ActionButton, AskingButton } from "../../../platform/members/shared/ActionButton";
import { Page } from "../../../platform/members/shared/Page";
import { Loaded } from "../../../shell/widgets/Loaded";
import type { Wire } from "../../../shell/http/wire";
import { joinWithDots, Line } from "../shared/components";
import { useBooks, useTeam } from "../shared/team";
import { Copyable } from "./Copyable";
import { t } from "./texts";

type Debtor = Wire["Debtor"];

const canBeSentOne = ({ remindedAt, byNotice, byMail }: Debtor) => !remindedAt && (byNotice || byMail);

export function RemindersPage() {
  const { api, change } = useTeam();
  const debtors = useBooks(() => api.get("/v1/cashbox/reminders"));

  function remind(whom: Debtor[], shared = false) {
    const body = { playerIds: whom.map(({ playerId }) => playerId), shared };
    const what = whom.length === 1 ? joinWithDots(t("remind"), whom[0]?.name) : t("remindAll");
    return change(api.post("/v1/cashbox/reminders", { body, what }));
  }
  return (
    <Page title={t("remindDebtors")} lead={t("remindHelp")}>
      <Loaded from={debtors}>
        {({ items }) => (
          <>
            {items.length === 0 && <p class="empty quiet">{t("noDebtors")}</p>}
            {items.some(canBeSentOne) && (
              <AskingButton
                primary
                label={t("remindAll")}
                question={t("remindAllQuestion")}
                action={t("remind")}
                onConfirm={() => remind(items.filter(canBeSentOne))}
              >
                <p>
                  {items
                    .filter(canBeSentOne)
                    .map(({ name }) => name)
                    .join(", ")}
                </p>
              </AskingButton>
            )}
            {items.map((debtor) => (
              <section key={debtor.playerId} class="panel">
                <Line cents={-debtor.owedCents} note={debtor.remindedAt ? t("reminded") : undefined}>
                  {debtor.name}
                </Line>
                {canBeSentOne(debtor) && <ActionButton task={() => remind([debtor])}>{t("remind")}</ActionButton>}
                {!debtor.remindedAt && (
                  <AskingButton
                    label={t("asText")}
                    question={t("asText")}
                    action={t("textSent")}
                    onConfirm={() => remind([debtor], true)}
                  >
                    <ul class="log">
                      <Copyable label={t("reminder")} text={debtor.text} />
                    </ul>
                  </AskingButton>
                )}
              </section>
            ))}
          </>
        )}
      </Loaded>
    </Page>
  );
}
