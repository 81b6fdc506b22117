import { Page } from "../../../platform/members/shared/Page";
import { Loaded } from "../../../shell/widgets/Loaded";
import { asTyped } from "../shared/amounts";
import { shownDay } from "../shared/days";
import { inFours } from "../shared/iban";
import { Balance, joinWithDots, howSettled, Line, stillOpen, titleOf } from "../shared/components";
import { useBooks, useTeam, type Player } from "../shared/team";
import { t as teamText } from "../shared/texts";
import { Copyable } from "./Copyable";
import { GiroCode } from "./GiroCode";
import { t } from "./texts";

export function PayPage({ player: { id, label } }: { player: Player }) {
  const { api, mayBook, to } = useTeam();
  const account = useBooks(() => api.get("/v1/cashbox/players/{id}", { id }));
  return (
    <Page title={teamText("pay")} lead={label}>
      <Loaded from={account}>
        {({ player, open, pending, payment }) => (
          <>
            <Balance player={player} />
            {pending.length > 0 && <p class="empty">{t("alreadyReported")}</p>}
            {payment && (
              <>
                <GiroCode text={payment.giroCode} />
                <p class="quiet">{t("giroHelp")}</p>
                <ul class="panel log">
                  <Copyable label={t("holder")} text={payment.holder} />
                  <Copyable label="IBAN" text={inFours(payment.iban)} />
                  <Copyable key={payment.cents} label={teamText("amount")} text={asTyped(payment.cents)} />
                  <Copyable label={t("purpose")} text={payment.purpose} />
                </ul>
              </>
            )}
            {!payment && player.balanceCents < 0 && <p>{t("noIban")}</p>}
            {mayBook && (
              <a class="button primary" href={to(payment ? `transfer/${id}` : `payment/${id}`)}>
                {t("recordPayment")}
              </a>
            )}
            {open.length > 0 && (
              <>
                <h2>{t("openItems")}</h2>
                <ul class="panel log">
                  {open.map((item) => (
                    <li key={item.id}>
                      <Line cents={stillOpen(item)} note={joinWithDots(shownDay(item.day), howSettled(item))}>
                        {titleOf(item)}
                      </Line>
                    </li>
                  ))}
                </ul>
              </>
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}
