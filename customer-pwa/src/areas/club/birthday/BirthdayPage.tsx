import { Cake, FastForward, Gift } from "lucide";
import { AskingButton } from "../../../platform/members/shared/ActionButton";
import { useGroup } from "../../../platform/members/shared/group";
import { addressIn } from "../../../platform/members/shared/links";
import { Page } from "../../../platform/members/shared/Page";
import type { Wire } from "../../../shell/http/wire";
import { ErrorMessage } from "../../../shell/page/Failure";
import { go } from "../../../shell/navigation/navigation";
import { Icon } from "../../../shell/page/Screen";
import { errorSentence } from "../../../shell/texts/errors";
import { calendarDay } from "../../../shell/formats/dates";
import { Field, type Fields } from "../../../shell/widgets/Form";
import type { Guest } from "../shared/guest";
import { Fact, LinkButton } from "../shared/components";
import { usePreferences } from "../shared/usePreferences";
import { Consents } from "./Consents";
import { Party } from "./Party";
import { t } from "./texts";

type Birthday = Wire["Birthday"];

export function BirthdayBanner({ birthday: { turns, drink } }: { birthday: Birthday }) {
  return (
    <section class="panel celebration">
      <Icon of={Cake} />
      <h2>{t("happy", { age: turns })}</h2>
      {drink && drink.refusal !== "PERK_USED" && (
        <LinkButton view="birthday" icon={Gift} label={t("toGifts")} primary />
      )}
    </section>
  );
}

export function BirthdayPage({ guest, birthday }: { guest: Guest; birthday: Birthday }) {
  const { on, turns, daysLeft, drink, fastLane } = birthday;
  const { shown: preferences, choose, error } = usePreferences(guest);
  const counts = daysLeft > 0 && !birthday.tonight;
  return (
    <Page title={t("title")}>
      <section class="panel celebration">
        <Icon of={Cake} />
        <h2>{counts ? t("countdown", { count: daysLeft }) : t("happy", { age: turns })}</h2>
        {counts && <p>{t("turns", { day: calendarDay(on, { dateStyle: "long" }), age: turns })}</p>}
      </section>
      {(drink ?? fastLane) && (
        <section class="panel">
          <h2>{t("gifts")}</h2>
          {fastLane && <Fact icon={FastForward}>{t("fastLane")}</Fact>}
          {drink && <FreeDrink drink={drink} />}
        </section>
      )}
      <Party birthday={birthday} now={guest.serverTime} />
      <section class="panel">
        <Consents preferences={preferences} choose={choose} />
        <ErrorMessage error={error} />
      </section>
    </Page>
  );
}

function FreeDrink({ drink: { name, quantity, refusal } }: { drink: Wire["FreeDrink"] }) {
  const { api, tenant, change } = useGroup();
  async function claim({ text }: Fields) {
    await change(
      api.post("/v1/club/me/birthday/drink", {
        body: { table: text("table") || undefined },
        what: `${t("claim")}: ${name}`,
      }),
    );
    go(addressIn(tenant.id, "orders"));
  }
  return (
    <>
      <Fact icon={Gift}>{t("drink", { count: quantity, name })}</Fact>
      {refusal ? (
        <p class="quiet">{errorSentence(refusal)}</p>
      ) : (
        <AskingButton label={t("claim")} question={t("claimQuestion")} action={t("claimYes")} onConfirm={claim} primary>
          <Field name="table" label={t("table")} hint={t("tableHint")} maxLength={20} autocomplete="off" />
        </AskingButton>
      )}
    </>
  );
}
