import { Page } from "../../../platform/members/shared/Page";
import type { Wire } from "../../../shell/http/wire";
import { replaceWith, returnTo } from "../../../shell/navigation/navigation";
import { Field, Form } from "../../../shell/widgets/Form";
import { AmountField, amountIn } from "../shared/fields";
import { joinWithDots, Line, LineButton } from "../shared/components";
import { useTeam, type Player } from "../shared/team";
import { t } from "./texts";

export function ChooseFinedPlayerPage() {
  const { active, to } = useTeam();
  return (
    <Page title={t("fineForWhom")}>
      <div class="panel menu lines">
        {active.map(({ id, label, nickname }) => (
          <button key={id} onClick={() => replaceWith(to(`fine/${id}`))}>
            <Line note={nickname ?? undefined}>{label}</Line>
          </button>
        ))}
        {active.length === 0 && <p>{t("nobody")}</p>}
      </div>
      <a class="button" href={to("round")}>
        {t("forMany")}
      </a>
    </Page>
  );
}

export function FinePage({ player }: { player: Player }) {
  const { prices, booking, to } = useTeam();
  const fines = prices.filter(({ kind }) => kind === "FINE");

  async function book(fine: Omit<Wire["NewCharge"], "playerIds">, title: string) {
    await booking.charge(
      { playerIds: [player.id], ...fine },
      joinWithDots(t("fineFor", { name: player.label }), title),
    );
    returnTo(to());
  }
  return (
    <Page title={t("fineFor", { name: player.label })}>
      {fines.length > 0 && (
        <div class="panel menu lines">
          {fines.map(({ id, name, cents }) => (
            <LineButton key={id} task={() => book({ priceId: id }, name)}>
              <Line cents={cents}>{name}</Line>
            </LineButton>
          ))}
        </div>
      )}
      <Form
        action={t("book")}
        onSubmit={(fields) => book({ reason: fields.text("reason"), cents: amountIn(fields) }, fields.text("reason"))}
      >
        <h2>{t("freeFine")}</h2>
        <FreeFineFields />
      </Form>
    </Page>
  );
}

export function FreeFineFields() {
  return (
    <>
      <Field name="reason" label={t("reason")} maxLength={200} required />
      <AmountField mayBeZero />
    </>
  );
}
