import { useState } from "preact/hooks";
import { Page } from "../../../platform/members/shared/Page";
import { euros } from "../../../shell/formats/money";
import { replaceWith } from "../../../shell/navigation/navigation";
import { Choice, Field, Form, type Fields } from "../../../shell/widgets/Form";
import { shownDay } from "../shared/days";
import { AmountField, amountIn, DayField, PlayerOptions, Select, toggled } from "../shared/fields";
import { joinWithDots, stillOpen, titleOf } from "../shared/components";
import { useBooks, useTeam, type Player } from "../shared/team";
import { t as teamText } from "../shared/texts";
import { t } from "./texts";

const KINDS = { inCash: "PAYMENT", byBank: "TRANSFER", ahead: "DEPOSIT", toPlayer: "TRANSFER" } as const;
type Way = keyof typeof KINDS;

export function PaymentPage({ payer, byBank }: { payer?: Player; byBank?: boolean }) {
  const { api, team, players, me, mayManage, booking, to } = useTeam();
  const [playerId, setPlayerId] = useState(payer?.id ?? "");
  const [chosenWay, setWay] = useState<Way>(byBank ? "byBank" : "inCash");
  const [receiver, setReceiver] = useState("");
  const [ticked, setTicked] = useState<string[]>([]);
  const { value: account } = useBooks(
    async () => (playerId ? await api.get("/v1/cashbox/players/{id}", { id: playerId }) : undefined),
    playerId,
  );

  const ways = (Object.keys(KINDS) as Way[]).filter((each) => each !== "toPlayer" || mayManage || playerId === me?.id);
  const way = ways.includes(chosenWay) ? chosenWay : "inCash";
  const paysDebt = way === "inCash" || way === "byBank";
  const open = paysDebt ? (account?.open ?? []) : [];
  const named = open.filter(({ id }) => ticked.includes(id));
  // Ticked items that have been paid meanwhile must not turn into the whole debt.
  const due = (ticked.length > 0 ? named : open).reduce((sum, item) => sum + stillOpen(item), 0);
  const reported = (account?.pending ?? []).reduce((sum, { payment }) => sum + payment.cents, 0);
  const listed = players.filter(({ id, active, balanceCents }) => active || balanceCents !== 0 || id === playerId);

  async function record(fields: Fields) {
    const payment = {
      playerId,
      cents: amountIn(fields),
      kind: KINDS[way],
      toPlayerId: way === "toPlayer" ? receiver : undefined,
      settles: named.map(({ id }) => id),
      reason: fields.text("reason"),
      day: fields.text("day"),
    };
    const name = players.find(({ id }) => id === playerId)?.label;
    await booking.pay(payment, joinWithDots(teamText("PAYMENT"), euros(payment.cents), name));
    replaceWith(to());
  }
  function choosePayer(id: string) {
    setPlayerId(id);
    setTicked([]);
  }
  return (
    <Page title={t("paymentTitle")} lead={!mayManage && team.settings.confirmsPayments ? t("waits") : undefined}>
      <Form action={t("record")} onSubmit={record}>
        <Select label={t("payer")} value={playerId} onChoose={choosePayer} required>
          <PlayerOptions players={listed} />
        </Select>
        <Select label={t("how")} value={way} onChoose={(chosen) => setWay(chosen as Way)}>
          {ways.map((each) => (
            <option key={each} value={each}>
              {t(each)}
            </option>
          ))}
        </Select>
        {way === "toPlayer" && (
          <>
            <Select label={t("receiver")} value={receiver} onChoose={setReceiver} required>
              <PlayerOptions players={listed.filter(({ id }) => id !== playerId)} />
            </Select>
            <p class="quiet">{t("toPlayerHelp")}</p>
          </>
        )}
        {reported > 0 && (
          <p class="empty" role="status">
            {t("reportedAlready", { amount: euros(reported) })}
          </p>
        )}
        <AmountField cents={due > 0 ? due : undefined} />
        {open.length > 1 && (
          <details>
            <summary>{t("forItems")}</summary>
            {open.map((item) => (
              <Choice
                key={item.id}
                label={joinWithDots(titleOf(item), shownDay(item.day), euros(stillOpen(item)))}
                checked={ticked.includes(item.id)}
                onChange={(on) => setTicked(toggled(ticked, item.id, on))}
              />
            ))}
          </details>
        )}
        <Field name="reason" label={t("note")} maxLength={200} />
        <DayField />
      </Form>
    </Page>
  );
}
